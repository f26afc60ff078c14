package io.crmpath.internal.value.vocabulary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Finds the labels within a small edit distance of a text. The sorted forms are walked as a trie: forms with a common
 * prefix share rows of the edit-distance matrix, and all forms whose prefix is too distant are skipped at once.
 * Immutable.
 */
final class FuzzyLabelIndex {
    private static final int MAX_LENGTH = 200;

    private final String[] forms;
    private final List<List<String>> labels;

    /** @param known labels in their {@linkplain LabelForms#exact exact form} */
    FuzzyLabelIndex(Collection<String> known) {
        Map<String, List<String>> byForm = new TreeMap<>();
        for (String label : known) {
            if (label.length() <= MAX_LENGTH) {
                List<String> own = new ArrayList<>(LabelForms.loose(label));
                String bare = LabelForms.unqualified(label);
                if (!bare.equals(label)) {
                    own.addAll(LabelForms.loose(bare));
                }
                own.forEach(form -> byForm.computeIfAbsent(form, absent -> new ArrayList<>(1))
                        .add(label));
            }
        }
        forms = byForm.keySet().toArray(String[]::new);
        labels = List.copyOf(byForm.values());
    }

    /** The nearest labels, sorted. The text's qualifier is dropped only if no label is as near with the qualifier. */
    SortedSet<String> of(String exact) {
        SortedSet<String> found = new TreeSet<>();
        if (exact.length() > MAX_LENGTH) {
            return found;
        }
        List<String> whole = LabelForms.loose(exact);
        String unqualified = LabelForms.unqualified(exact);
        List<String> bare = unqualified.equals(exact) ? List.of() : LabelForms.loose(unqualified);
        for (int typos = 0; typos <= 2 && found.isEmpty(); typos++) {
            collect(whole, typos, found);
            if (found.isEmpty()) {
                collect(bare, typos, found);
            }
        }
        return found;
    }

    /** Allows one typo in texts of 3 to 6 letters, and two in longer texts. */
    private void collect(List<String> texts, int typos, SortedSet<String> found) {
        for (String text : texts) {
            if (text.length() >= 4 * typos - 1 && text.length() <= MAX_LENGTH) {
                walk(text, typos, found);
            }
        }
    }

    private void walk(String text, int typos, SortedSet<String> found) {
        int[][] rows = new int[text.length() + typos + 2][text.length() + 1];
        for (int[] row : rows) {
            Arrays.fill(row, typos + 1);
        }
        Arrays.setAll(rows[0], column -> column);
        String previous = "";
        int depth = 0;
        for (int i = 0; i < forms.length; ) {
            String form = forms[i];
            depth = commonPrefixLength(previous, form, depth);
            boolean close = true;
            while (close && depth < form.length()) {
                close = fillRow(rows, ++depth, form, text, typos) <= typos;
            }
            if (close && rows[depth][text.length()] <= typos) {
                found.addAll(labels.get(i));
            }
            previous = form;
            i = close ? i + 1 : firstWithOtherPrefix(i, depth);
        }
    }

    private static int commonPrefixLength(String one, String other, int longest) {
        int length = 0;
        while (length < longest && length < other.length() && one.charAt(length) == other.charAt(length)) {
            length++;
        }
        return length;
    }

    /**
     * Computes the edit distances from a prefix of the form to the prefixes of the text that are close enough in
     * length, and returns the minimum. A transposition counts as one edit.
     */
    private static int fillRow(int[][] rows, int depth, String form, String text, int typos) {
        int[] row = rows[depth];
        int[] above = rows[depth - 1];
        char letter = form.charAt(depth - 1);
        row[0] = depth;
        int min = depth;
        for (int at = Math.max(1, depth - typos); at <= Math.min(text.length(), depth + typos); at++) {
            int distance = Math.min(
                    Math.min(row[at - 1], above[at]) + 1, above[at - 1] + (letter == text.charAt(at - 1) ? 0 : 1));
            if (depth > 1 && at > 1 && letter == text.charAt(at - 2) && form.charAt(depth - 2) == text.charAt(at - 1)) {
                distance = Math.min(distance, rows[depth - 2][at - 2] + 1);
            }
            row[at] = distance;
            min = Math.min(min, distance);
        }
        return min;
    }

    /** Most prefixes are shared by few forms, so this is an exponential search followed by a binary search. */
    private int firstWithOtherPrefix(int from, int length) {
        int low = from;
        int step = 1;
        while (sharePrefix(from, low + step, length)) {
            low += step;
            step *= 2;
        }
        for (step /= 2; step > 0; step /= 2) {
            low += sharePrefix(from, low + step, length) ? step : 0;
        }
        return low + 1;
    }

    private boolean sharePrefix(int one, int other, int length) {
        return other < forms.length && forms[other].regionMatches(0, forms[one], 0, length);
    }
}
