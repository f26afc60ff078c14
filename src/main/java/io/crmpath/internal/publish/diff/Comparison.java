package io.crmpath.internal.publish.diff;

import io.crmpath.internal.base.spool.Fingerprint;
import java.util.HashSet;
import java.util.Set;

/** Goes once through the entities of two snapshots, and hands those that differ to an update. */
public final class Comparison {
    /** How many entities were in each state. */
    public record Counts(long added, long changed, long removed, long unchanged) {}

    /** About as many fingerprints of an entity are in the heap at a time, from each snapshot. */
    private static final int AT_ONCE = 200_000;

    private final Snapshot before;
    private final Snapshot after;
    private final UpdateWriter update;
    private long added;
    private long changed;
    private long removed;
    private long unchanged;

    public Comparison(Snapshot before, Snapshot after, UpdateWriter update) {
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

    /** An entity may be as large as its file, so its triples are parted by their fingerprints and compared part by part. */
    private boolean isSame(UpdateUnit entity, long size) {
        long parts = size / AT_ONCE + 1;
        for (long part = 0; part < parts; part++) {
            if (!part(before, entity, part, parts).equals(part(after, entity, part, parts))) {
                return false;
            }
        }
        return true;
    }

    private static Set<Fingerprint> part(Snapshot snapshot, UpdateUnit entity, long part, long parts) {
        Set<Fingerprint> triples = new HashSet<>();
        snapshot.forEachFingerprint(entity, triple -> {
            if (Math.floorMod(triple.low(), parts) == part) {
                triples.add(triple);
            }
        });
        return triples;
    }
}
