package io.crmpath;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.internal.ontology.path.PathParser;
import io.crmpath.internal.ontology.path.PathSyntaxException;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.date.DateOptions;
import io.crmpath.internal.value.date.Dates;
import io.crmpath.internal.value.date.Interval;
import io.crmpath.internal.value.date.Moment;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What the parsers of paths, keys and dates owe to any text: a result or a diagnostic, and nothing else. */
final class ParserContracts {
    private static final Plan PLAN = Plan.withoutBase(Models.bundled("digital-resource"));
    private static final List<Options> OPTIONS = List.of(
            Options.NONE,
            Options.NONE
                    .with(DateOptions.DATES, "dd/MM/yyyy", "d MMM uuuu G", "yyyyMMdd[ HH:mm:ss.SSSXXX]")
                    .with(DateOptions.YEARS, "historical")
                    .with(DateOptions.CIRCA, "999999999"),
            Options.NONE.with(DateOptions.DATE_STYLE, "catalogue").with(DateOptions.CALENDAR, "julian"));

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
        } catch (UnlocatedProblem problem) {
            assertThat(problem.code().toString()).isIn("unknown-key", "ambiguous-key", "bad-index", "limit-exceeded");
        }
    }

    static void date(String text) {
        for (Options options : OPTIONS) {
            Interval interval;
            try {
                interval = Dates.read(new TextCell(text), options, warning -> {});
            } catch (UnlocatedProblem problem) {
                assertThat(problem.code().toString())
                        .isIn("bad-date", "ambiguous-date", "impossible-date", "begin-after-end");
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
