package io.crmpath.internal.analyse.match;

import io.crmpath.model.MatchRole;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A blocking index, which finds the few records worth comparing with a given record. The blocking keys are a record's
 * words and word pairs in phonetic form, its initials, identifiers and places, and its geographic grid cell.
 * Thread-safe.
 */
final class BlockingIndex {
    /** An entry packs a key's hash into the high bits and a record's index into this many low bits. */
    private static final int RECORD_BITS = 25;

    private static final long RECORD_MASK = (1L << RECORD_BITS) - 1;
    private static final int MAX_ENTRIES_READ = 1_500;
    private static final int STEM_LENGTH = 5;
    private static final double CELLS_PER_DEGREE = 10;

    private final long[] entries;
    private final int records;

    BlockingIndex(List<Profile> profiles) {
        records = profiles.size();
        LongStream.Builder all = LongStream.builder();
        for (int i = 0; i < records; i++) {
            for (long key : keys(profiles.get(i), false)) {
                all.add(key | i);
            }
        }
        entries = all.build().toArray();
        Arrays.sort(entries);
    }

    /**
     * The indices of the records that share the most keys with this record. Rare keys weigh more, and are read first.
     */
    int[] candidates(Profile profile, int limit) {
        long[] ranges = LongStream.of(keys(profile, true))
                .map(key -> {
                    int start = position(key);
                    return (long) (position(key + RECORD_MASK) - start) << Integer.SIZE | start;
                })
                .filter(range -> range >>> Integer.SIZE > 0)
                .sorted()
                .toArray();
        long[] votes = new long[MAX_ENTRIES_READ];
        int read = 0;
        for (long range : ranges) {
            int size = (int) (range >>> Integer.SIZE);
            if (read > 0 && read + size > MAX_ENTRIES_READ) {
                break;
            }
            long weight = 1 + Math.round(10 * Math.log((records + 1.0) / size));
            for (int i = 0; i < size && read < MAX_ENTRIES_READ; i++) {
                votes[read++] = (entries[(int) range + i] & RECORD_MASK) << Integer.SIZE | weight;
            }
        }
        return topVoted(Arrays.copyOf(votes, read), limit);
    }

    /**
     * A vote packs a record's index into the high bits and a weight into the low bits. In a tie, the earlier record
     * wins.
     */
    private static int[] topVoted(long[] votes, int limit) {
        Arrays.sort(votes);
        long[] sums = new long[votes.length];
        int count = 0;
        for (int i = 0; i < votes.length; ) {
            long record = votes[i] >>> Integer.SIZE;
            long sum = 0;
            for (; i < votes.length && votes[i] >>> Integer.SIZE == record; i++) {
                sum += (int) votes[i];
            }
            sums[count++] = -sum << Integer.SIZE | record;
        }
        Arrays.sort(sums, 0, count);
        return Arrays.stream(sums, 0, Math.min(count, limit))
                .mapToInt(sum -> (int) sum)
                .toArray();
    }

    private int position(long entry) {
        int found = Arrays.binarySearch(entries, entry);
        return found < 0 ? -found - 1 : found;
    }

    /** A record's blocking keys. A search also includes the neighbouring grid cells. */
    private static long[] keys(Profile profile, boolean searching) {
        LongStream.Builder keys = LongStream.builder();
        LongConsumer add = hash -> keys.add(mixed(hash) & ~RECORD_MASK);
        for (Name name : profile.names) {
            addKeys(name, profile, add);
        }
        for (Feature feature : profile.features) {
            if (feature instanceof Feature.Id id) {
                add.accept(pair(hash(id.field()), hash(id.text())));
            } else if (feature instanceof Feature.Reference link && link.role() != MatchRole.CONCEPT) {
                Stream.of(link.iri(), link.words())
                        .filter(text -> !text.isEmpty())
                        .forEach(text -> add.accept(pair(1, hash(text))));
            } else if (feature instanceof Feature.Point point) {
                int radius = searching ? 1 : 0;
                for (int north = -radius; north <= radius; north++) {
                    for (int east = -radius; east <= radius; east++) {
                        add.accept(pair(
                                pair(2, Math.round(point.latitude() * CELLS_PER_DEGREE) + north),
                                Math.floorMod(Math.round(point.longitude() * CELLS_PER_DEGREE) + east, (int)
                                        (360 * CELLS_PER_DEGREE))));
                    }
                }
            }
        }
        return distinct(keys.build().toArray());
    }

    private static void addKeys(Name name, Profile owner, LongConsumer add) {
        long whole = 0;
        long previous = 0;
        for (Word word : name.words) {
            if (word.category != Word.Category.FILLER) {
                long phoneticHash = mixed(hash(word.phoneticKey));
                add.accept(hash(word.phoneticKey));
                if (word.category == Word.Category.OTHER && word.phoneticKey.length() >= STEM_LENGTH) {
                    add.accept(pair(3, hash(word.phoneticKey.substring(0, STEM_LENGTH))));
                }
                // Addition is commutative, so word order does not affect the key.
                if (previous != 0) {
                    add.accept(previous + phoneticHash);
                }
                previous = phoneticHash;
                whole += phoneticHash;
            }
        }
        add.accept(pair(4, whole));
        for (Feature feature : owner.features) {
            if (feature instanceof Feature.Reference link && link.role() == MatchRole.PLACE) {
                add.accept(pair(whole, hash(link.key())));
            }
        }
        String initials = name.words.length == 1 ? name.words[0].text : name.initials();
        if (initials.length() > 2) {
            add.accept(pair(5, hash(initials)));
        }
    }

    private static long[] distinct(long[] keys) {
        Arrays.sort(keys);
        int count = 0;
        for (long key : keys) {
            if (count == 0 || keys[count - 1] != key) {
                keys[count++] = key;
            }
        }
        return Arrays.copyOf(keys, count);
    }

    private static long hash(String text) {
        return (long) text.hashCode() << Byte.SIZE ^ text.length();
    }

    private static long pair(long first, long second) {
        return mixed(first) * 31 + second;
    }

    /** The last step of SplitMix64. */
    private static long mixed(long value) {
        long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}
