package io.crmpath.internal.analyse.match;

import java.util.Comparator;
import java.util.Locale;

/**
 * The outcome for a pair of records, which are given by their indices.
 *
 * @param odds the log-odds of a match
 * @param remark why the outcome does not follow from the odds alone; empty if it does
 */
public record Verdict(int left, int right, Outcome outcome, double odds, String remark) {
    /** Highest odds first. */
    static final Comparator<Verdict> BY_ODDS = Comparator.comparingDouble((Verdict verdict) -> -verdict.odds)
            .thenComparingInt(Verdict::left)
            .thenComparingInt(Verdict::right);

    /** Whether two records describe the same entity. */
    public enum Outcome {
        MATCH,
        REVIEW,
        NO;

        /** The spelling in a decision file. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Verdict withOutcome(Outcome other, String why) {
        return new Verdict(left, right, other, odds, why);
    }

    /** Packs two record indices into one key. */
    public static long pair(int left, int right) {
        return (long) left << Integer.SIZE | right;
    }

    long pair() {
        return pair(left, right);
    }
}
