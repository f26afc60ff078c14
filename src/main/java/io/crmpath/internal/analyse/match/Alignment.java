package io.crmpath.internal.analyse.match;

import static io.crmpath.internal.base.text.Words.quote;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs the words of two names, whatever their order, and weighs those that pair against those that do not. */
final class Alignment {
    final Side left;
    final Side right;

    /** One name, and how well each of its words has been paired. */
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

        boolean isFree(int i) {
            return paired[i] == 0;
        }
    }

    Alignment(Name one, Profile ownerOfOne, Name other, Profile ownerOfOther) {
        left = new Side(one, ownerOfOne);
        right = new Side(other, ownerOfOther);
        pairEqual();
        pairJoined(left, right);
        pairJoined(right, left);
        pairAlike();
        pairAcronyms(left, right);
        pairAcronyms(right, left);
    }

    private void pairEqual() {
        for (int i = 0; i < left.words.length; i++) {
            for (int j = 0; j < right.words.length && left.isFree(i); j++) {
                if (right.isFree(j) && left.words[i].equals(right.words[j])) {
                    left.paired[i] = 1;
                    right.paired[j] = 1;
                }
            }
        }
    }

    /** "Jiao Tong" is "Jiaotong", and "U. C. L." is "UCL". */
    private static void pairJoined(Side apart, Side joined) {
        for (int j = 0; j < joined.words.length; j++) {
            String whole = joined.words[j].text;
            for (int i = 0; i < apart.words.length - 1 && joined.isFree(j); i++) {
                int end = i;
                int length = 0;
                while (end < apart.words.length
                        && apart.isFree(end)
                        && whole.startsWith(apart.words[end].text, length)) {
                    length += apart.words[end++].text.length();
                }
                if (length == whole.length()) {
                    joined.paired[j] = 1;
                    Arrays.fill(apart.paired, i, end, 1);
                }
            }
        }
    }

    private void pairAlike() {
        for (int i = 0; i < left.words.length; i++) {
            int best = -1;
            double most = 0;
            for (int j = 0; j < right.words.length && left.isFree(i); j++) {
                double likeness = right.isFree(j) ? Spellings.likeness(left.words[i], right.words[j]) : 0;
                if (likeness > most) {
                    best = j;
                    most = likeness;
                }
            }
            if (best >= 0) {
                left.paired[i] = most;
                right.paired[best] = most;
            }
        }
    }

    private static void pairAcronyms(Side acronyms, Side spelt) {
        for (int j = 0; j < acronyms.words.length; j++) {
            for (int i = 0; i < spelt.words.length && acronyms.isFree(j); i++) {
                int end = endOfAcronym(acronyms.words[j], spelt, i, true);
                if (end > 0) {
                    acronyms.paired[j] = Weights.ACRONYM;
                    Arrays.fill(spelt.paired, i, end, Weights.ACRONYM);
                }
            }
        }
    }

    /** Where the words end that an acronym stands for, if they start here; otherwise 0. Fillers may have a letter in it or not. */
    private static int endOfAcronym(Word acronym, Side spelt, int start, boolean onlyFree) {
        if (acronym.sort != Word.Sort.OTHER
                || acronym.text.length() < 2
                || spelt.words[start].sort == Word.Sort.FILLER) {
            return 0;
        }
        int letter = 0;
        for (int i = start;
                i < spelt.words.length && (!onlyFree || spelt.isFree(i) || spelt.words[i].sort == Word.Sort.FILLER);
                i++) {
            if (spelt.name.letters.charAt(i) == acronym.text.charAt(letter)) {
                if (++letter == acronym.text.length()) {
                    return i + 1;
                }
            } else if (spelt.words[i].sort != Word.Sort.FILLER) {
                break;
            }
        }
        return 0;
    }

    /** Whether the other record accounts for a word that its name lacks: as its town, its acronym, or a word of its other names. */
    private static boolean isExplained(Word word, Side other) {
        if (contains(other.owner.surroundings, word) || contains(other.words, word)) {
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

    /** A town that both records have as such is counted there, and not again in their names. */
    private double weight(Word word) {
        return contains(left.owner.surroundings, word) && contains(right.owner.surroundings, word)
                ? word.weight * Weights.SHARED_TOWN
                : word.weight;
    }

    private double shared(Side side) {
        double sum = 0;
        for (int i = 0; i < side.words.length; i++) {
            sum += side.paired[i] * weight(side.words[i]);
        }
        return sum;
    }

    private double unsure(Side side) {
        double sum = 0;
        for (int i = 0; i < side.words.length; i++) {
            sum += side.isFree(i) ? 0 : (1 - side.paired[i]) * weight(side.words[i]);
        }
        return sum;
    }

    private double surplus(Side side, Side other) {
        double sum = 0;
        for (int i = 0; i < side.words.length; i++) {
            if (side.isFree(i)) {
                sum += weight(side.words[i]) * (isExplained(side.words[i], other) ? Weights.EXPLAINED_WORD : 1);
            }
        }
        return sum;
    }

    /** How much the shared words say, in nats. */
    double information() {
        return Math.min(shared(left), shared(right));
    }

    /** The share of the names' weight on which they differ. A word in place of another counts for more than one that is only added. */
    double difference() {
        double one = surplus(left, right);
        double other = surplus(right, left);
        double differing = unsure(left)
                + unsure(right)
                + Weights.REPLACED_WORD * Math.min(one, other)
                + Weights.ADDED_WORD * Math.abs(one - other);
        return differing / (differing + shared(left) + shared(right));
    }

    /** Whether both name an institution, with its kind at different ends: "University of Miami" may not be "Miami University". */
    boolean isReordered() {
        return left.name.has(Word.Sort.KIND)
                && right.name.has(Word.Sort.KIND)
                && left.name.startsWithKind() != right.name.startsWithKind();
    }

    /** Whether each name has a number or the like that the other lacks, as Holbein I and II have. */
    boolean hasOtherNumbers() {
        return hasFreeOrdinal(left) && hasFreeOrdinal(right);
    }

    private static boolean hasFreeOrdinal(Side side) {
        return IntStream.range(0, side.words.length).anyMatch(i -> side.isFree(i) && side.words[i].isOrdinal());
    }

    /** Whether each name has a telling word where the other has another, as Thomas and William Daniell have. */
    boolean hasReplacedWord() {
        return Math.min(surplus(left, right), surplus(right, left)) > Weights.MOST_REPLACED;
    }

    boolean namesInstitutions() {
        return Stream.of(left.name, right.name).allMatch(name -> name.has(Word.Sort.KIND) || name.has(Word.Sort.BODY));
    }

    /** Whether they share a word beside their town and such words as "national" and "museum". */
    boolean sharesOwnWord() {
        return hasOwnWord(left) || hasOwnWord(right);
    }

    private boolean hasOwnWord(Side side) {
        return IntStream.range(0, side.words.length)
                .anyMatch(
                        i -> !side.isFree(i) && side.words[i].sort == Word.Sort.OTHER && !isSharedTown(side.words[i]));
    }

    private boolean isSharedTown(Word word) {
        return left.owner.hasPlace
                && right.owner.hasPlace
                && contains(left.owner.surroundings, word)
                && contains(right.owner.surroundings, word);
    }

    /** A kind of thing that one name has, and the other record has in none of its names. */
    @Nullable
    Word otherKind() {
        Word kind = kindOnlyIn(left, right);
        return kind != null ? kind : kindOnlyIn(right, left);
    }

    private static @Nullable Word kindOnlyIn(Side side, Side other) {
        for (int i = 0; i < side.words.length; i++) {
            Word word = side.words[i];
            boolean isKind = word.sort == Word.Sort.KIND
                    && (other.name.isPart || other.name.has(Word.Sort.KIND) || other.name.has(Word.Sort.BODY));
            if ((isKind || word.sort == Word.Sort.DERIVED)
                    && side.isFree(i)
                    && Stream.of(other.owner.names).noneMatch(name -> contains(name.words, word))) {
                return word;
            }
        }
        return null;
    }

    /** How alike the names are, in words. */
    String described() {
        double difference = difference();
        Word kind = otherKind();
        String likeness = difference < 0.02
                ? "same words in "
                : difference < 0.2 ? "similar names " : difference < 0.6 ? "partly similar names " : "different names ";
        return (left.name.text.equals(right.name.text)
                        ? "same name " + quote(left.name.text)
                        : likeness + quote(left.name.text) + " and " + quote(right.name.text))
                + (kind == null ? "" : ", but only one has a word for " + quote(kind.text));
    }
}
