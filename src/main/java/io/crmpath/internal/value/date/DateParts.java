package io.crmpath.internal.value.date;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One date as the grammar has parsed it, before anything is calculated. Immutable. */
final class DateParts {
    private final EnumMap<Part, String> values;

    DateParts(EnumMap<Part, String> values) {
        this.values = values;
    }

    static DateParts declared(String text) {
        return new DateParts(new EnumMap<>(Map.of(Part.FORM, Part.Form.DECLARED.name(), Part.TEXT, text)));
    }

    Part.Form form() {
        return Part.Form.valueOf(text(Part.FORM));
    }

    boolean has(Part part) {
        return values.containsKey(part);
    }

    /** Empty if the part is absent. */
    String text(Part part) {
        return values.getOrDefault(part, "");
    }

    /** -1 if the part is absent. */
    int number(Part part) {
        return has(part) ? Integer.parseInt(text(part)) : -1;
    }

    Optional<Era> era() {
        return Optional.ofNullable(values.get(Part.ERA)).map(Era::valueOf);
    }

    /** Whether this is only a number, such as 18 in "1914-18", which may be a year or a part of something else. */
    boolean isBareNumber() {
        return form() == Part.Form.CALENDAR
                && has(Part.YEAR)
                && Stream.of(Part.MONTH, Part.DAY, Part.SIGN, Part.LONG, Part.NEXT_YEAR, Part.SIGNIFICANT_DIGITS)
                        .noneMatch(this::has);
    }

    boolean isShortNumber() {
        return isBareNumber() && text(Part.YEAR).length() <= 2;
    }

    DateParts with(Part part, Object value) {
        EnumMap<Part, String> changed = values.clone();
        changed.put(part, value instanceof Enum<?> constant ? constant.name() : value.toString());
        return new DateParts(changed);
    }

    DateParts without(Part part) {
        EnumMap<Part, String> changed = values.clone();
        changed.remove(part);
        return new DateParts(changed);
    }

    /** This date with the value of one part taken as another: the 3 of "3-5 March 1850" as a day and not a year. */
    DateParts moved(Part from, Part to) {
        return without(from).with(to, text(from));
    }

    /** A copy of this date in which any of the given parts that are missing are taken from {@code other}. */
    DateParts withMissingFrom(DateParts other, Part... parts) {
        EnumMap<Part, String> changed = values.clone();
        Arrays.stream(parts).filter(other::has).forEach(part -> changed.putIfAbsent(part, other.text(part)));
        return new DateParts(changed);
    }
}
