package io.crmpath.internal.read.table;

import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.ReadOptions;
import java.util.Comparator;
import java.util.List;

/**
 * Which of a table's first lines is its header: the one with the most expected names.
 *
 * @param index the header's index among the lines
 * @param expectedNames how many of its names were expected
 * @param width how many names it has
 */
public record HeaderChoice(int index, long expectedNames, long width) {
    /** How many lines are searched for the header. */
    public static final int LINES = 50;

    public static final Comparator<HeaderChoice> BETTER =
            Comparator.comparingLong(HeaderChoice::expectedNames).thenComparingLong(HeaderChoice::width);

    /** Chooses among lines that are not empty. */
    public static HeaderChoice of(List<Grid.Line> lines, ReadContext context) {
        HeaderChoice best = new HeaderChoice(0, 0, 0);
        int candidates = !context.options().has(ReadOptions.SKIP) ? lines.size() : Math.min(1, lines.size());
        for (int i = 0; i < candidates; i++) {
            List<String> names = lines.get(i).texts().stream()
                    .filter(name -> !name.isEmpty())
                    .toList();
            HeaderChoice line = new HeaderChoice(
                    i, names.stream().distinct().filter(context.isHeader()).count(), names.size());
            if (line.replaces(best)) {
                best = line;
            }
        }
        return best;
    }

    /**
     * An earlier line is replaced only if it has no expected name or is narrower, so that a data row never displaces a
     * misspelt header.
     */
    private boolean replaces(HeaderChoice earlier) {
        if (expectedNames > earlier.expectedNames) {
            return earlier.expectedNames == 0 || width > earlier.width;
        }
        return earlier.expectedNames == 0 && earlier.width <= 1 && width > earlier.width;
    }
}
