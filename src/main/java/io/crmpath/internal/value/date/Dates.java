package io.crmpath.internal.value.date;

import static io.crmpath.internal.base.text.Words.quote;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.BoundedCache;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.TypedCell;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a date expression as an interval. docs/dates.md lists every form with its bounds. */
public final class Dates {
    private static final int LONGEST = 120;

    /** The grammar takes long, and a catalogue has few different dates. */
    private static final BoundedCache<Question, Answer> RECENT = new BoundedCache<>();

    private record Question(String text, List<List<?>> options) {}

    /** What the grammar makes of a text: an interval or a refusal, or neither if it is no date. */
    private record Answer(
            @Nullable Interval interval, @Nullable UnlocatedProblem refusal, List<UnlocatedProblem> doubts) {}

    private Dates() {}

    /**
     * Reads a date or a range.
     *
     * @param doubts hears of a reading that the writer may not have meant
     * @throws UnlocatedProblem if the value is no date, an impossible one, or could be more than one
     */
    public static Interval read(Object cell, Options options, Consumer<UnlocatedProblem> doubts) {
        String text = Cells.text(cell);
        boolean iso = cell instanceof TypedCell typed && typed.kind() == TypedCell.Kind.DATE;
        Interval found;
        try {
            found = text.length() > LONGEST
                    ? null
                    : parse(
                            text,
                            iso ? options.without(DateOptions.DATES).without(DateOptions.YEARS) : options,
                            doubts);
        } catch (UnlocatedProblem problem) {
            throw problem.about(text);
        }
        if (found == null) {
            throw new UnlocatedProblem(Code.BAD_DATE, quote(text) + " is not a date", hint(options));
        }

        return found;
    }

    /** As {@link #read}, for a whole time-span. Under {@code unreadableDates: keep}, what would be refused has no bounds. */
    public static Interval readSpan(Object cell, Options options, Consumer<UnlocatedProblem> doubts) {
        try {
            return read(cell, options, doubts);
        } catch (UnlocatedProblem problem) {
            if (cell instanceof Map
                    || !options.get(DateOptions.KEEPS_UNREADABLE).orElse(false)) {
                throw problem;
            }
            doubts.accept(UnlocatedProblem.doubt(
                    Code.UNREADABLE_DATE,
                    problem.problem() + ", so it is kept as a label without bounds",
                    problem.hint()));
            return new Interval(null, null);
        }
    }

    private static @Nullable Interval parse(String text, Options options, Consumer<UnlocatedProblem> doubts) {
        Interval common =
                options.all(DateOptions.DATES).isEmpty() ? CommonDates.read(text, DateOptions.calendar(options)) : null;
        if (common != null) {
            return common;
        }
        Question question = new Question(text, DateOptions.ALL.valuesIn(options));
        Answer answer = RECENT.get(question);
        if (answer == null) {
            answer = answer(text, options);
            RECENT.put(question, answer);
        }
        answer.doubts.forEach(doubts);
        if (answer.refusal != null) {
            throw answer.refusal;
        }
        return answer.interval;
    }

    private static Answer answer(String text, Options options) {
        List<UnlocatedProblem> doubts = new ArrayList<>();
        try {
            return new Answer(byGrammar(text, options, doubts::add), null, doubts);
        } catch (UnlocatedProblem refusal) {
            return new Answer(null, UnlocatedProblem.doubt(refusal.code(), refusal.problem(), refusal.hint()), doubts);
        }
    }

    private static @Nullable Interval byGrammar(String text, Options options, Consumer<UnlocatedProblem> doubts) {
        List<DatePattern> patterns = options.all(DateOptions.DATES);
        // A pattern's month names have their accents, which the grammar's tokens have lost.
        List<List<DateParts>> parses = patterns.stream().anyMatch(pattern -> pattern.fits(text))
                ? List.of(List.of(DateParts.declared(text)))
                : DateGrammar.parses(text, patterns);
        Readings readings = new Readings();
        parses.forEach(dates -> readings.attempt(() -> readings(dates, options)));
        Set<String> said = new HashSet<>();
        return readings.choose(options.get(DateOptions.DATE_STYLE), doubt -> {
            if (said.add(doubt.problem())) {
                doubts.accept(doubt.about(text));
            }
        });
    }

    private static List<Reading> readings(List<DateParts> dates, Options options) {
        if (dates.size() == 1) {
            return SingleDate.read(dates.get(0), options).stream().toList();
        }
        return dates.get(1).text(Part.JOINT).equals(DateSet.JOINT)
                ? DateSet.read(dates, options)
                : DateRange.read(dates.get(0), dates.get(1), options);
    }

    private static String hint(Options options) {
        return options.all(DateOptions.DATES).isEmpty()
                ? "write it as in 1919-04-01, 1919/1933, c. 1920, 19th century or 500 BC; in a mapping, `dates` declares"
                        + " another form, `match` takes off other words, `missing` names values that mean no date, and `unreadableDates: keep` keeps the words"
                : "the mapping says that its form is "
                        + options.all(DateOptions.DATES).stream()
                                .map(Object::toString)
                                .collect(joining(" or "));
    }
}
