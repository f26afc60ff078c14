package io.crmpath.internal.base.text;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Fuzzy name comparison, for "did you mean" suggestions. */
public final class Spelling {
    private static final int MAX_COMPARED_LENGTH = 200;

    private Spelling() {}

    /** Keeps only letters and digits, in lower case: {@code Name Language} and {@code name_language} fold alike. */
    public static String fold(String name) {
        return Slug.of(name, "");
    }

    /** Up to three of the known names that are close to the given one, nearest first. */
    public static List<String> closest(String name, Collection<String> known) {
        String given = fold(name);
        if (given.isEmpty() || given.length() > MAX_COMPARED_LENGTH) {
            return List.of();
        }
        int tolerance = Math.max(1, Math.min(4, (given.length() + 1) / 3));
        Map<String, Integer> distances = new LinkedHashMap<>();
        for (String candidate : known) {
            String folded = fold(candidate);
            boolean part =
                    Math.min(given.length(), folded.length()) > 3 && (folded.contains(given) || given.contains(folded));
            int distance = Math.min(distance(given, folded), part ? tolerance : Integer.MAX_VALUE);
            if (distance <= tolerance) {
                distances.put(candidate, distance);
            }
        }
        int best = distances.values().stream().min(Integer::compare).orElse(0);
        return distances.entrySet().stream()
                .filter(candidate -> candidate.getValue() == best)
                .map(Map.Entry::getKey)
                .limit(3)
                .toList();
    }

    /** Whether two names differ by no more than one typo. Names of up to 3 characters must be equal after folding. */
    public static boolean isTypo(String name, String other) {
        String folded = fold(name);
        return folded.length() <= MAX_COMPARED_LENGTH && distance(folded, fold(other)) <= (folded.length() > 3 ? 1 : 0);
    }

    /** Suggests similar names, or else lists all known names. */
    public static String hint(String name, Collection<String> known) {
        return hint(name, known, "use one of " + MessageText.list(known));
    }

    /** Suggests similar names, or else returns the fallback. */
    public static String hint(String name, Collection<String> known, String fallback) {
        List<String> near = closest(name, known);
        return near.isEmpty()
                ? fallback
                : near.stream().map(MessageText::quote).collect(joining(" or ", "did you mean ", "?"));
    }

    /**
     * The Levenshtein distance, except that words that differ only by one transposition of adjacent letters have
     * distance 1.
     */
    private static int distance(String a, String b) {
        if (b.length() > MAX_COMPARED_LENGTH) {
            return Integer.MAX_VALUE;
        }
        int at = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        boolean swapped = at >= 0
                && at + 1 < a.length()
                && b.equals(a.substring(0, at) + a.charAt(at + 1) + a.charAt(at) + a.substring(at + 2));
        return swapped ? 1 : LevenshteinDistance.getDefaultInstance().apply(a, b);
    }
}
