package io.crmpath.internal.analyse.match;

import io.crmpath.model.MatchRole;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Finds the few records that are worth comparing with one. Each is filed under keys: its words and their pairs by sound, its
 * initials, identifiers and places, and the square of the map in which it lies. Safe to share between threads.
 */
final class CandidateIndex {
    /** An entry is the start of a key's hash above the number of a record. */
    private static final int RECORD_BITS = 25;

    private static final long RECORD = (1L << RECORD_BITS) - 1;
    private static final int MOST_ENTRIES_READ = 1_500;
    private static final int STEM = 5;
    private static final double SQUARES_IN_DEGREE = 10;

    private final long[] entries;
    private final int records;

    CandidateIndex(List<Profile> profiles) {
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

    /** The numbers of the records that share the most with this one, where a rare key counts for more. The rarest keys are read first. */
    int[] candidates(Profile profile, int most) {
        long[] ranges = LongStream.of(keys(profile, true))
                .map(key -> {
                    int start = position(key);
                    return (long) (position(key + RECORD) - start) << Integer.SIZE | start;
                })
                .filter(range -> range >>> Integer.SIZE > 0)
                .sorted()
                .toArray();
        long[] votes = new long[MOST_ENTRIES_READ];
        int read = 0;
        for (long range : ranges) {
            int size = (int) (range >>> Integer.SIZE);
            if (read > 0 && read + size > MOST_ENTRIES_READ) {
                break;
            }
            long weight = 1 + Math.round(10 * Math.log((records + 1.0) / size));
            for (int i = 0; i < size && read < MOST_ENTRIES_READ; i++) {
                votes[read++] = (entries[(int) range + i] & RECORD) << Integer.SIZE | weight;
            }
        }
        return winners(Arrays.copyOf(votes, read), most);
    }

    /** A vote is a record above a weight. Of records with equal sums, the earlier wins. */
    private static int[] winners(long[] votes, int most) {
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
        return Arrays.stream(sums, 0, Math.min(count, most))
                .mapToInt(sum -> (int) sum)
                .toArray();
    }

    private int position(long entry) {
        int found = Arrays.binarySearch(entries, entry);
        return found < 0 ? -found - 1 : found;
    }

    /** A search also looks in the neighbouring squares. */
    private static long[] keys(Profile profile, boolean searching) {
        LongStream.Builder keys = LongStream.builder();
        LongConsumer add = hash -> keys.add(mixed(hash) & ~RECORD);
        for (Name name : profile.names) {
            addKeys(name, profile, add);
        }
        for (Feature fact : profile.facts) {
            if (fact instanceof Feature.Id id) {
                add.accept(pair(hash(id.field()), hash(id.text())));
            } else if (fact instanceof Feature.Link link && link.role() != MatchRole.CONCEPT) {
                Stream.of(link.iri(), link.words())
                        .filter(text -> !text.isEmpty())
                        .forEach(text -> add.accept(pair(1, hash(text))));
            } else if (fact instanceof Feature.Point point) {
                int reach = searching ? 1 : 0;
                for (int north = -reach; north <= reach; north++) {
                    for (int east = -reach; east <= reach; east++) {
                        add.accept(pair(
                                pair(2, Math.round(point.latitude() * SQUARES_IN_DEGREE) + north),
                                Math.floorMod(Math.round(point.longitude() * SQUARES_IN_DEGREE) + east, (int)
                                        (360 * SQUARES_IN_DEGREE))));
                    }
                }
            }
        }
        return distinct(keys.build().toArray());
    }

    private static void addKeys(Name name, Profile owner, LongConsumer add) {
        long whole = 0;
        long before = 0;
        for (Word word : name.words) {
            if (word.sort != Word.Sort.FILLER) {
                long sound = mixed(hash(word.sound));
                add.accept(hash(word.sound));
                if (word.sort == Word.Sort.OTHER && word.sound.length() >= STEM) {
                    add.accept(pair(3, hash(word.sound.substring(0, STEM))));
                }
                // Sums are the same in any order.
                if (before != 0) {
                    add.accept(before + sound);
                }
                before = sound;
                whole += sound;
            }
        }
        add.accept(pair(4, whole));
        for (Feature fact : owner.facts) {
            if (fact instanceof Feature.Link link && link.role() == MatchRole.PLACE) {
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
