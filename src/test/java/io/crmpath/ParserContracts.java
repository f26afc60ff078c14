package io.crmpath;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.diagnostic.Refusal;
import io.crmpath.path.ParsedPath;
import io.crmpath.path.PathParser;
import io.crmpath.path.PathSyntaxException;
import io.crmpath.plan.Plan;
import io.crmpath.plan.Slot;
import io.crmpath.value.DatePattern;
import io.crmpath.value.Dates;
import io.crmpath.value.Interval;
import io.crmpath.value.Moment;
import io.crmpath.value.ValueOptions;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What the parsers of paths, keys and dates owe to any text: a result or a diagnostic, and nothing else. */
final class ParserContracts {
    private static final Plan PLAN = Plan.withoutBase(Models.bundled("digital-resource"));
    private static final List<ValueOptions> OPTIONS = List.of(
            ValueOptions.DEFAULT,
            new ValueOptions(
                    Stream.of("dd/MM/yyyy", "d MMM uuuu G", "yyyyMMdd[ HH:mm:ss.SSSXXX]")
                            .map(DatePattern::of)
                            .toList(),
                    true,
                    999_999_999,
                    ValueOptions.DecimalMark.COMMA));

    private ParserContracts() {}

    static void path(String text) {
        try {
            for (ParsedPath path : PathParser.parse(text)) {
                assertThat(PathParser.parse(path.toString())).singleElement().hasToString(path.toString());
            }
        } catch (PathSyntaxException fault) {
            assertThat(fault.offset()).isBetween(0, text.length());
        }
    }

    static void key(String text) {
        try {
            Slot slot = PLAN.key(text).slot();
            assertThat(PLAN.key(slot.key()).slot()).isSameAs(slot);
        } catch (Refusal refusal) {
            assertThat(refusal.code()).isIn("unknown-key", "ambiguous-key", "bad-index", "limit-exceeded");
        }
    }

    static void date(String text) {
        for (ValueOptions options : OPTIONS) {
            Interval interval;
            try {
                interval = Dates.read(text, options, doubt -> {});
            } catch (Refusal refusal) {
                assertThat(refusal.code()).isIn("bad-date", "ambiguous-date", "impossible-date", "begin-after-end");
                continue;
            }
            List<Moment> bounds = Stream.of(interval.first(), interval.last())
                    .filter(Objects::nonNull)
                    .toList();
            assertThat(bounds).isNotEmpty().isSortedAccordingTo(Comparator.comparingLong(Moment::epochSecond));
            assertThat(bounds)
                    .allMatch(moment -> moment.toString()
                            .matches("-?\\d{4,}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?(Z|[-+]\\d\\d:\\d\\d)"));
        }
    }
}
