package io.crmpath.diagnostic;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Compares names as people type them, and finds the one that was probably meant. */
@Internal
public final class Spelling {
    private static final int LONGEST_COMPARED = 200;

    private Spelling() {}

    /** Keeps only letters and digits, in lower case: {@code Name Language} and {@code name_language} fold alike. */
    public static String fold(String name) {
        return slug(name, "");
    }

    /** The words of a name in lower case, joined by the separator. */
    public static String slug(String name, String separator) {
        StringBuilder slug = new StringBuilder();
        boolean gap = false;
        for (int c :
                Normalizer.normalize(name, Normalizer.Form.NFC).codePoints().toArray()) {
            if (Character.isLetterOrDigit(c)) {
                slug.append(gap && !slug.isEmpty() ? separator : "").appendCodePoint(Character.toLowerCase(c));
            }
            gap = !Character.isLetterOrDigit(c);
        }
        return slug.toString();
    }

    /** Up to three of the known names that are close to the given one, nearest first. */
    public static List<String> near(String name, Collection<String> known) {
        String given = fold(name);
        if (given.isEmpty() || given.length() > LONGEST_COMPARED) {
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

    /** Whether two names differ by no more than one slip of the finger. */
    public static boolean isSlip(String name, String other) {
        String folded = fold(name);
        return folded.length() <= LONGEST_COMPARED && distance(folded, fold(other)) <= (folded.length() > 3 ? 1 : 0);
    }

    /** Suggests the near names, or else lists all of them. */
    public static String hint(String name, Collection<String> known) {
        return hint(name, known, "use one of " + Words.list(known));
    }

    /** Suggests the near names, or else gives the fallback. */
    public static String hint(String name, Collection<String> known, String fallback) {
        List<String> near = near(name, known);
        return near.isEmpty()
                ? fallback
                : near.stream().map(Words::quote).collect(joining(" or ", "did you mean ", "?"));
    }

    /** The number of insertions, deletions, changes and swaps of neighbours between two words. */
    private static int distance(String a, String b) {
        if (b.length() > LONGEST_COMPARED) {
            return Integer.MAX_VALUE;
        }
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
