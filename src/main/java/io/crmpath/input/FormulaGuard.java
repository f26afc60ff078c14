package io.crmpath.input;

import io.crmpath.diagnostic.Internal;

/**
 * The apostrophe that keeps a spreadsheet from running a CSV cell as a formula. Whatever is guarded on writing is
 * unguarded on reading, so the value is the same afterwards.
 */
@Internal
public final class FormulaGuard {
    private FormulaGuard() {}

    public static String add(String cell) {
        return looksLikeFormula(cell) ? "'" + cell : cell;
    }

    static String remove(String cell) {
        return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
    }

    private static boolean looksLikeFormula(String cell) {
        int first = 0;
        while (cell.startsWith("'", first) || cell.startsWith(" ", first)) {
            first++;
        }
        return first < cell.length() && "=+-@\t\r".indexOf(cell.charAt(first)) >= 0;
    }
}
