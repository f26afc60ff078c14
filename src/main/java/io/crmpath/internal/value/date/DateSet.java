package io.crmpath.internal.value.date;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.option.Options;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * An EDTF set such as {@code [1667,1670..1672]}. Whether it means one of its members or all, its outer bounds are the
 * same.
 */
final class DateSet {
    /** The value of {@link Part#SEPARATOR} between two members of a set. */
    static final String SEPARATOR = ",";

    private DateSet() {}

    static List<Reading> read(List<DateParts> members, Options options) {
        List<Reading> readings = members.stream()
                .filter(member -> member.form() != Part.Form.UNBOUNDED)
                .flatMap(member -> SingleDate.read(member, options).stream())
                .toList();
        boolean openBefore = members.get(0).form() == Part.Form.UNBOUNDED;
        boolean openAfter = members.get(members.size() - 1).form() == Part.Form.UNBOUNDED;
        if (readings.size() < members.size() - (openBefore ? 1 : 0) - (openAfter ? 1 : 0)
                || (openBefore && openAfter)) {
            return List.of();
        }
        List<Moment> bounds = readings.stream()
                .flatMap(reading -> Stream.of(
                        requireNonNull(reading.interval().first()),
                        requireNonNull(reading.interval().last())))
                .sorted(Comparator.comparingLong(Moment::epochSecond))
                .toList();
        return List.of(new Reading(
                new Interval(openBefore ? null : bounds.get(0), openAfter ? null : bounds.get(bounds.size() - 1)),
                Reading.Precedence.USUAL,
                null,
                readings.stream()
                        .flatMap(reading -> reading.warnings().stream())
                        .toList()));
    }
}
