package io.crmpath.internal.date;

import static io.crmpath.internal.text.Words.quote;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.cell.Cells;
import io.crmpath.internal.cell.TypedCell;
import io.crmpath.internal.option.Options;
import io.crmpath.internal.problem.UnlocatedProblem;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a date expression as an interval. docs/dates.md lists every form with its bounds. */
public final class Dates {
    private static final int LONGEST = 120;
    private static final int LAST_LIKELY_YEAR = 2200;
    private static final Pattern MARKS = Pattern.compile("[\\p{M}\\p{Cf}]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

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
        if (isFarYear(text)) {
            doubts.accept(farYear(text));
        }
        return found;
    }

    private static @Nullable Interval parse(String text, Options options, Consumer<UnlocatedProblem> doubts) {
        Interval found = options.all(DateOptions.DATES).isEmpty() ? IsoDates.readCommon(text) : declared(text, options);
        if (found != null) {
            return found;
        }
        String plain = plain(text);
        Set<Code> doubted = new HashSet<>();
        SingleDate single = new SingleDate(options, doubt -> {
            if (doubted.add(doubt.code())) {
                doubts.accept(doubt.about(text));
            }
        });
        found = single.read(plain);
        return found != null ? found : new DateRange(single).read(plain);
    }

    /** Whether four digits are an unlikely year. They may be a spreadsheet's number for a day up to 1927. */
    private static boolean isFarYear(String text) {
        return text.length() == 4 && IsoDates.digits(text, 0, 4) > LAST_LIKELY_YEAR;
    }

    private static UnlocatedProblem farYear(String text) {
        return UnlocatedProblem.doubt(
                Code.FAR_YEAR,
                quote(text) + " is read as a year in the future",
                "if it is a spreadsheet's count of days, format the cell as a date; if it lies in the past, add BC or BP;"
                        + " if it means no date, name it under `missing`");
    }

    private static @Nullable Interval declared(String text, Options options) {
        Era era = DateOptions.unnamedEra(options);
        return options.all(DateOptions.DATES).stream()
                .map(pattern -> pattern.read(text, era))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Lower case without accents, with single spaces, and with two dashes only: the hyphen and the en dash. */
    private static String plain(String text) {
        String bare =
                MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        return SPACES.matcher(bare)
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[−‐]", "-")
                .replaceAll("[‒—―]", "–");
    }

    private static String hint(Options options) {
        return options.all(DateOptions.DATES).isEmpty()
                ? "write it as in 1919-04-01, 1919/1933, c. 1920, 19th century or 500 BC; in a mapping, `dates` declares"
                        + " another form, `match` takes off other words and `missing` names values that mean no date"
                : "the mapping says that its form is "
                        + options.all(DateOptions.DATES).stream()
                                .map(Object::toString)
                                .collect(joining(" or "));
    }
}
