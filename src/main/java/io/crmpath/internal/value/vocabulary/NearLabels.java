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
 * Finds the labels that are spelt nearly like a text. The sorted forms are walked as a trie: forms that start alike share
 * their rows of the edit distance, and all forms with a start that is too far off are passed over at once. Immutable.
 */
final class NearLabels {
    private static final int LONGEST_COMPARED = 200;

    private final String[] forms;
    private final List<List<String>> labels;

    /** @param known labels in their {@linkplain LabelForms#exact exact form} */
    NearLabels(Collection<String> known) {
        Map<String, List<String>> byForm = new TreeMap<>();
        for (String label : known) {
            if (label.length() <= LONGEST_COMPARED) {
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

    /** The nearest labels, in their order. The text's qualifier is left out only if nothing is as near with it. */
    SortedSet<String> of(String exact) {
        SortedSet<String> found = new TreeSet<>();
        if (exact.length() > LONGEST_COMPARED) {
            return found;
        }
        List<String> whole = LabelForms.loose(exact);
        String unqualified = LabelForms.unqualified(exact);
        List<String> bare = unqualified.equals(exact) ? List.of() : LabelForms.loose(unqualified);
        for (int slips = 0; slips <= 2 && found.isEmpty(); slips++) {
            collect(whole, slips, found);
            if (found.isEmpty()) {
                collect(bare, slips, found);
            }
        }
        return found;
    }

    /** A text may have one slip from three letters on, and two from seven. */
    private void collect(List<String> texts, int slips, SortedSet<String> found) {
        for (String text : texts) {
            if (text.length() >= 4 * slips - 1 && text.length() <= LONGEST_COMPARED) {
                walk(text, slips, found);
            }
        }
    }

    private void walk(String text, int slips, SortedSet<String> found) {
        int[][] rows = new int[text.length() + slips + 2][text.length() + 1];
        for (int[] row : rows) {
            Arrays.fill(row, slips + 1);
        }
        Arrays.setAll(rows[0], column -> column);
        String previous = "";
        int depth = 0;
        for (int i = 0; i < forms.length; ) {
            String form = forms[i];
            depth = sharedStart(previous, form, depth);
            boolean close = true;
            while (close && depth < form.length()) {
                close = fillRow(rows, ++depth, form, text, slips) <= slips;
            }
            if (close && rows[depth][text.length()] <= slips) {
                found.addAll(labels.get(i));
            }
            previous = form;
            i = close ? i + 1 : firstWithAnotherStart(i, depth);
        }
    }

    private static int sharedStart(String one, String other, int longest) {
        int length = 0;
        while (length < longest && length < other.length() && one.charAt(length) == other.charAt(length)) {
            length++;
        }
        return length;
    }

    /**
     * Works out the distances from a start of the form to those starts of the text whose length is near enough, and gives
     * the least. A swap of neighbours counts as one.
     */
    private static int fillRow(int[][] rows, int depth, String form, String text, int slips) {
        int[] row = rows[depth];
        int[] above = rows[depth - 1];
        char letter = form.charAt(depth - 1);
        row[0] = depth;
        int least = depth;
        for (int at = Math.max(1, depth - slips); at <= Math.min(text.length(), depth + slips); at++) {
            int distance = Math.min(
                    Math.min(row[at - 1], above[at]) + 1, above[at - 1] + (letter == text.charAt(at - 1) ? 0 : 1));
            if (depth > 1 && at > 1 && letter == text.charAt(at - 2) && form.charAt(depth - 2) == text.charAt(at - 1)) {
                distance = Math.min(distance, rows[depth - 2][at - 2] + 1);
            }
            row[at] = distance;
            least = Math.min(least, distance);
        }
        return least;
    }

    /** Most starts are shared by few forms, so the search gallops before it halves. */
    private int firstWithAnotherStart(int from, int length) {
        int low = from;
        int step = 1;
        while (startsAlike(from, low + step, length)) {
            low += step;
            step *= 2;
        }
        for (step /= 2; step > 0; step /= 2) {
            low += startsAlike(from, low + step, length) ? step : 0;
        }
        return low + 1;
    }

    private boolean startsAlike(int one, int other, int length) {
        return other < forms.length && forms[other].regionMatches(0, forms[one], 0, length);
    }
}
