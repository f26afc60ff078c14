package io.crmpath.internal.value.cell;

import java.util.Set;

/**
 * Escapes a CSV cell with a leading apostrophe, so that a spreadsheet does not run it as a formula and crmpath does not
 * take it for a missing value. Reading removes the escape that writing adds, so the value survives a round trip.
 */
public final class CellEscape {
    /** What databases and spreadsheets write for "no value". Hardly anybody means these as text. */
    public static final Set<String> PLACEHOLDERS = Set.of(
            "NULL",
            "\\N",
            "#N/A",
            "#NV",
            "#NULL!",
            "#REF!",
            "#VALUE!",
            "#NAME?",
            "#DIV/0!",
            "#NUM!",
            "#SPILL!",
            "#CALC!",
            "#GETTING_DATA",
            "#FIELD!",
            "#BLOCKED!",
            "#CONNECT!",
            "#BUSY!",
            "#UNKNOWN!",
            "#EXTERNAL!",
            "#PYTHON!",
            "#TIMEOUT!",
            "#ERROR!");

    private CellEscape() {}

    /**
     * A cell's text, escaped if necessary. A bare placeholder is escaped only if it is a {@link TypedCell}, and so
     * known to be a value.
     */
    public static String escape(Object cell) {
        String text = cell.toString();
        return needsEscape(text) && (cell instanceof TypedCell || !PLACEHOLDERS.contains(text)) ? "'" + text : text;
    }

    public static boolean isEscaped(String cell) {
        return cell.startsWith("'") && needsEscape(cell);
    }

    /**
     * Whether the leading apostrophes of an escaped cell occur again later, and so may be quotation marks, as in
     * {@code '+' mark}.
     */
    public static boolean mayOpenQuotation(String cell) {
        int opening = 0;
        while (cell.startsWith("'", opening)) {
            opening++;
        }
        return cell.replace('’', '\'').indexOf(cell.substring(0, opening), opening) >= 0;
    }

    /** Unescapes a cell for which {@link #isEscaped} is true. */
    public static Cell unescape(String cell) {
        String text = cell.substring(1);
        return PLACEHOLDERS.contains(text) ? new TypedCell(TypedCell.Kind.TEXT, text) : new TextCell(text);
    }

    private static boolean needsEscape(String cell) {
        int first = 0;
        while (cell.startsWith("'", first) || cell.startsWith(" ", first)) {
            first++;
        }
        return first < cell.length()
                && ("=+-@\t\r".indexOf(cell.charAt(first)) >= 0 || PLACEHOLDERS.contains(cell.substring(first)));
    }
}
