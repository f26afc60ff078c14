package io.crmpath.internal.publish.diff;

import io.crmpath.internal.base.spool.Fingerprint;
import java.util.HashSet;
import java.util.Set;

/** Compares the entities of two snapshots in one pass, and writes an update for those that differ. */
public final class SnapshotComparison {
    /** How many entities were in each state. */
    public record Counts(long added, long changed, long removed, long unchanged) {}

    /** Roughly how many fingerprints of an entity are held in memory at a time, for each snapshot. */
    private static final int PARTITION_SIZE = 200_000;

    private final Snapshot before;
    private final Snapshot after;
    private final UpdateWriter update;
    private long added;
    private long changed;
    private long removed;
    private long unchanged;

    public SnapshotComparison(Snapshot before, Snapshot after, UpdateWriter update) {
        this.before = before;
        this.after = after;
        this.update = update;
    }

    public Counts run() {
        after.forEachUnseen(this::compare);
        before.forEachUnseen(entity -> {
            replace(entity);
            removed++;
        });
        return new Counts(added, changed, removed, unchanged);
    }

    private void compare(UpdateUnit entity) {
        long sizeBefore = before.size(entity);
        if (sizeBefore == 0) {
            added++;
        } else if (isSame(entity, Math.max(sizeBefore, after.size(entity)))) {
            unchanged++;
            return;
        } else {
            changed++;
        }
        replace(entity);
    }

    private void replace(UpdateUnit entity) {
        update.replace(
                entity,
                listener -> before.forEachTriple(entity, listener),
                listener -> after.forEachTriple(entity, listener));
    }

    /**
     * An entity may be as large as its file, so its triples are partitioned by fingerprint and compared one partition
     * at a time.
     */
    private boolean isSame(UpdateUnit entity, long size) {
        long partitions = size / PARTITION_SIZE + 1;
        for (long partition = 0; partition < partitions; partition++) {
            if (!partition(before, entity, partition, partitions)
                    .equals(partition(after, entity, partition, partitions))) {
                return false;
            }
        }
        return true;
    }

    private static Set<Fingerprint> partition(Snapshot snapshot, UpdateUnit entity, long partition, long partitions) {
        Set<Fingerprint> triples = new HashSet<>();
        snapshot.forEachFingerprint(entity, triple -> {
            if (Math.floorMod(triple.low(), partitions) == partition) {
                triples.add(triple);
            }
        });
        return triples;
    }
}
