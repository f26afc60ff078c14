package io.crmpath.internal.analyse.match;

import static io.crmpath.internal.base.text.MessageText.quote;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Aligns the words of two names in any order, and weighs the paired words against the unpaired ones. */
final class NameAlignment {
    final Side left;
    final Side right;

    /** One name, and each word's similarity to the word that it is paired with; 0 if unpaired. */
    static final class Side {
        final Name name;
        final Profile owner;
        final Word[] words;
        final double[] paired;

        Side(Name name, Profile owner) {
            this.name = name;
            this.owner = owner;
            this.words = name.words;
            this.paired = new double[words.length];
        }

        boolean isUnpaired(int i) {
            return paired[i] == 0;
        }
    }

    NameAlignment(Name one, Profile ownerOfOne, Name other, Profile ownerOfOther) {
        left = new Side(one, ownerOfOne);
        right = new Side(other, ownerOfOther);
        pairEqual();
        pairJoined(left, right);
        pairJoined(right, left);
        pairSimilar();
        pairAcronyms(left, right);
        pairAcronyms(right, left);
    }

    private void pairEqual() {
        for (int i = 0; i < left.words.length; i++) {
            for (int j = 0; j < right.words.length && left.isUnpaired(i); j++) {
                if (right.isUnpaired(j) && left.words[i].equals(right.words[j])) {
                    left.paired[i] = 1;
                    right.paired[j] = 1;
                }
            }
        }
    }

    /** "Jiao Tong" is "Jiaotong", and "U. C. L." is "UCL". */
    private static void pairJoined(Side separate, Side joined) {
        for (int j = 0; j < joined.words.length; j++) {
            String whole = joined.words[j].text;
            for (int i = 0; i < separate.words.length - 1 && joined.isUnpaired(j); i++) {
                int end = i;
                int length = 0;
                while (end < separate.words.length
                        && separate.isUnpaired(end)
                        && whole.startsWith(separate.words[end].text, length)) {
                    length += separate.words[end++].text.length();
                }
                if (length == whole.length()) {
                    joined.paired[j] = 1;
                    Arrays.fill(separate.paired, i, end, 1);
                }
            }
        }
    }

    private void pairSimilar() {
        for (int i = 0; i < left.words.length; i++) {
            int best = -1;
            double bestSimilarity = 0;
            for (int j = 0; j < right.words.length && left.isUnpaired(i); j++) {
                double similarity = right.isUnpaired(j) ? WordSimilarity.similarity(left.words[i], right.words[j]) : 0;
                if (similarity > bestSimilarity) {
                    best = j;
                    bestSimilarity = similarity;
                }
            }
            if (best >= 0) {
                left.paired[i] = bestSimilarity;
                right.paired[best] = bestSimilarity;
            }
        }
    }

    private static void pairAcronyms(Side acronyms, Side expanded) {
        for (int j = 0; j < acronyms.words.length; j++) {
            for (int i = 0; i < expanded.words.length && acronyms.isUnpaired(j); i++) {
                int end = endOfAcronym(acronyms.words[j], expanded, i, true);
                if (end > 0) {
                    acronyms.paired[j] = Weights.ACRONYM;
                    Arrays.fill(expanded.paired, i, end, Weights.ACRONYM);
                }
            }
        }
    }

    /**
     * The index after the last word that the acronym abbreviates, if those words begin at {@code start}; otherwise 0.
     * The acronym may include or omit stop words.
     */
    private static int endOfAcronym(Word acronym, Side expanded, int start, boolean onlyUnpaired) {
        if (acronym.category != Word.Category.OTHER
                || acronym.text.length() < 2
                || expanded.words[start].category == Word.Category.FILLER) {
            return 0;
        }
        int letter = 0;
        for (int i = start;
                i < expanded.words.length
                        && (!onlyUnpaired
                                || expanded.isUnpaired(i)
                                || expanded.words[i].category == Word.Category.FILLER);
                i++) {
            if (expanded.name.firstLetters.charAt(i) == acronym.text.charAt(letter)) {
                if (++letter == acronym.text.length()) {
                    return i + 1;
                }
            } else if (expanded.words[i].category != Word.Category.FILLER) {
                break;
            }
        }
        return 0;
    }

    /**
     * Whether the other record explains a word that its name lacks: the word is its town, its acronym, or a word of its
     * other names.
     */
    private static boolean isExplained(Word word, Side other) {
        if (contains(other.owner.locationWords, word) || contains(other.words, word)) {
            return true;
        }
        for (Name name : other.owner.names) {
            if (name.words.length == 1 && name.words[0].equals(word)) {
                return true;
            }
        }
        return word.text.length() > 2 && endOfAcronym(word, other, 0, false) > 0;
    }

    private static boolean contains(Word[] words, Word word) {
        for (Word other : words) {
            if (other.equals(word)) {
                return true;
            }
        }
        return false;
    }

    /** A town in the location of both records is scored as a location, so it is discounted in their names. */
    private double weight(Word word) {
        return contains(left.owner.locationWords, word) && contains(right.owner.locationWords, word)
                ? word.weight * Weights.SHARED_TOWN
                : word.weight;
    }

    private double sharedWeight(Side side) {
        double sum = 0;
        for (int i = 0; i < side.words.length; i++) {
            sum += side.paired[i] * weight(side.words[i]);
        }
        return sum;
    }

    private double inexactWeight(Side side) {
        double sum = 0;
        for (int i = 0; i < side.words.length; i++) {
            sum += side.isUnpaired(i) ? 0 : (1 - side.paired[i]) * weight(side.words[i]);
        }
        return sum;
    }

    private double unpairedWeight(Side side, Side other) {
        double sum = 0;
        for (int i = 0; i < side.words.length; i++) {
            if (side.isUnpaired(i)) {
                sum += weight(side.words[i]) * (isExplained(side.words[i], other) ? Weights.EXPLAINED_WORD : 1);
            }
        }
        return sum;
    }

    /** The information content of the shared words, in nats. */
    double information() {
        return Math.min(sharedWeight(left), sharedWeight(right));
    }

    /** The fraction of the names' weight on which they differ. A substituted word counts for more than an added one. */
    double difference() {
        double one = unpairedWeight(left, right);
        double other = unpairedWeight(right, left);
        double differing = inexactWeight(left)
                + inexactWeight(right)
                + Weights.REPLACED_WORD * Math.min(one, other)
                + Weights.ADDED_WORD * Math.abs(one - other);
        return differing / (differing + sharedWeight(left) + sharedWeight(right));
    }

    /**
     * Whether both names have a word for a kind of institution, but only one starts with it: "University of Miami" may
     * not be "Miami University".
     */
    boolean isReordered() {
        return left.name.has(Word.Category.KIND)
                && right.name.has(Word.Category.KIND)
                && left.name.startsWithKind() != right.name.startsWithKind();
    }

    /** Whether each name has a number or ordinal that the other lacks, as Holbein I and II have. */
    boolean hasDifferentNumbers() {
        return hasUnpairedOrdinal(left) && hasUnpairedOrdinal(right);
    }

    private static boolean hasUnpairedOrdinal(Side side) {
        return IntStream.range(0, side.words.length).anyMatch(i -> side.isUnpaired(i) && side.words[i].isOrdinal());
    }

    /** Whether each name has a distinctive word that the other lacks, as Thomas and William Daniell have. */
    boolean hasReplacedWord() {
        return Math.min(unpairedWeight(left, right), unpairedWeight(right, left)) > Weights.MAX_REPLACED;
    }

    boolean namesInstitutions() {
        return Stream.of(left.name, right.name)
                .allMatch(name -> name.has(Word.Category.KIND) || name.has(Word.Category.BODY));
    }

    /** Whether the names share a word other than their town and generic words such as "national" and "museum". */
    boolean sharesDistinctiveWord() {
        return hasDistinctiveWord(left) || hasDistinctiveWord(right);
    }

    private boolean hasDistinctiveWord(Side side) {
        return IntStream.range(0, side.words.length)
                .anyMatch(i -> !side.isUnpaired(i)
                        && side.words[i].category == Word.Category.OTHER
                        && !isSharedTown(side.words[i]));
    }

    private boolean isSharedTown(Word word) {
        return left.owner.hasPlace
                && right.owner.hasPlace
                && contains(left.owner.locationWords, word)
                && contains(right.owner.locationWords, word);
    }

    /**
     * A word for a kind of thing, such as "hospital", that is in one name but in no name of the other record; null if
     * there is none.
     */
    @Nullable
    Word conflictingKind() {
        Word kind = kindOnlyIn(left, right);
        return kind != null ? kind : kindOnlyIn(right, left);
    }

    private static @Nullable Word kindOnlyIn(Side side, Side other) {
        for (int i = 0; i < side.words.length; i++) {
            Word word = side.words[i];
            boolean isKind = word.category == Word.Category.KIND
                    && (other.name.isPart || other.name.has(Word.Category.KIND) || other.name.has(Word.Category.BODY));
            if ((isKind || word.category == Word.Category.DERIVED)
                    && side.isUnpaired(i)
                    && Stream.of(other.owner.names).noneMatch(name -> contains(name.words, word))) {
                return word;
            }
        }
        return null;
    }

    /** Describes the similarity of the names, for a pair's reasons. */
    String describe() {
        double difference = difference();
        Word kind = conflictingKind();
        String similarity = difference < 0.02
                ? "same words in "
                : difference < 0.2 ? "similar names " : difference < 0.6 ? "partly similar names " : "different names ";
        return (left.name.text.equals(right.name.text)
                        ? "same name " + quote(left.name.text)
                        : similarity + quote(left.name.text) + " and " + quote(right.name.text))
                + (kind == null ? "" : ", but only one has a word for " + quote(kind.text));
    }
}
