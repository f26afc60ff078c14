package io.crmpath.internal.read.spreadsheet;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.value.cell.SheetCell;
import io.crmpath.internal.value.cell.TypedCell;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell's formula. It is never calculated, except for the target of a plain HYPERLINK, which the file does not store.
 *
 * @param text the formula without its equals sign
 * @param writtenRow the row that the text was written for; a formula that was filled down is stored only once
 * @param writtenColumn the column that the text was written for
 */
record Formula(int column, String text, long writtenRow, int writtenColumn, boolean hasResult) {
    private static final Pattern MENTION = Pattern.compile("(?i)\\bHYPERLINK\\s*\\(");
    private static final Pattern STRING = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern CALL = Pattern.compile("(?i)\\s*HYPERLINK\\s*\\(");
    private static final Pattern TERM =
            Pattern.compile("\\s*(?:((?:\"[^\"]*+\")++)|(?:\\[\\.)?(\\$?[A-Z]{1,3})(\\$?)(\\d{1,7})]?)\\s*([&,;)])");

    /**
     * Whether a cached value is a real result. Programs that cannot calculate omit a formula's value, or write it as
     * empty or 0, and ask for calculation on opening.
     */
    static boolean isResult(@Nullable String cached, boolean awaitsCalculation) {
        return cached != null && !(awaitsCalculation && (cached.isEmpty() || cached.equals("0")));
    }

    /** The formula's link target; null if it links to nothing outside the workbook. */
    @Nullable
    String link(SheetRow row) {
        if (!MENTION.matcher(text).find()) {
            return null;
        }
        String withoutStrings = STRING.matcher(text).replaceAll("");
        if (!MENTION.matcher(withoutStrings).find()) {
            return null;
        }
        Matcher call = CALL.matcher(text);
        if (!call.lookingAt()) {
            return SheetCell.UNKNOWN_LINK;
        }
        // With one argument, the cell shows the target.
        String target = withoutStrings.contains(",") || withoutStrings.contains(";")
                ? concatenated(call.end(), row)
                : row.text(column);
        return target.startsWith("#") ? null : target;
    }

    /** Evaluates the first argument, if it only concatenates strings and cells of the same row. */
    private String concatenated(int start, SheetRow row) {
        StringBuilder target = new StringBuilder();
        Matcher term = TERM.matcher(text);
        for (int at = start; term.region(at, text.length()).lookingAt(); at = term.end()) {
            String quoted = term.group(1);
            if (quoted != null) {
                target.append(quoted.substring(1, quoted.length() - 1).replace("\"\"", "\""));
            } else {
                long line = Long.parseLong(term.group(4)) + (term.group(3).isEmpty() ? row.number() - writtenRow : 0);
                int referencedColumn =
                        Range.column(term.group(2)) + (term.group(2).startsWith("$") ? 0 : column - writtenColumn);
                SheetCell cell = SheetCell.of(row.get(referencedColumn));
                boolean isDate = cell.stored() instanceof TypedCell typed && typed.kind() != TypedCell.Kind.NUMBER;
                if (line != row.number() || isDate || cell.isError()) {
                    break;
                }
                Limit.CELL.check(
                        target.append(Objects.toString(cell.stored(), "")).length());
            }
            if (!term.group(5).equals("&")) {
                return target.toString();
            }
        }
        return SheetCell.UNKNOWN_LINK;
    }
}
