package io.crmpath.internal.text;

import java.util.Arrays;

/** Counts the insertions, deletions and changes that turn one text into another. A library for it would add a quarter of a megabyte to every embedder. */
public final class Edits {
    private Edits() {}

    static int plain(String one, String other) {
        return count(one, other, Integer.MAX_VALUE, false);
    }

    /** A swap of neighbours is one edit too. Beyond the limit, the result is only known to exceed it. */
    public static int withSwaps(String one, String other, int limit) {
        return count(one, other, limit, true);
    }

    private static int count(String one, String other, int limit, boolean swaps) {
        int[] twoBefore = new int[other.length() + 1];
        int[] before = new int[other.length() + 1];
        int[] row = new int[other.length() + 1];
        Arrays.setAll(before, j -> j);
        for (int i = 1; i <= one.length(); i++) {
            int least = i;
            row[0] = i;
            for (int j = 1; j <= other.length(); j++) {
                row[j] = Math.min(
                        Math.min(before[j], row[j - 1]) + 1,
                        before[j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1));
                if (swaps
                        && i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBefore[j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least > limit) {
                return least;
            }
            int[] spare = twoBefore;
            twoBefore = before;
            before = row;
            row = spare;
        }
        return before[other.length()];
    }
}
