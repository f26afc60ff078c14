package io.crmpath.internal.analyse.match;

import java.util.Comparator;
import java.util.Locale;

/**
 * What is decided of a pair of records, which are given by their numbers.
 *
 * @param odds the logarithm of the odds that they are one
 * @param remark why the odds alone do not tell the outcome; empty if they do
 */
public record Verdict(int left, int right, Outcome outcome, double odds, String remark) {
    /** The first is the best. */
    static final Comparator<Verdict> BY_ODDS = Comparator.comparingDouble((Verdict verdict) -> -verdict.odds)
            .thenComparingInt(Verdict::left)
            .thenComparingInt(Verdict::right);

    /** Whether a pair is one entity. */
    public enum Outcome {
        MATCH,
        REVIEW,
        NO;

        /** The word in a file of decisions. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Verdict as(Outcome other, String why) {
        return new Verdict(left, right, other, odds, why);
    }

    /** The two records as one number. */
    public static long pair(int left, int right) {
        return (long) left << Integer.SIZE | right;
    }

    long pair() {
        return pair(left, right);
    }
}
