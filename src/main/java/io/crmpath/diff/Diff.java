package io.crmpath.diff;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.publish.diff.Snapshot;
import io.crmpath.internal.publish.diff.SnapshotComparison;
import io.crmpath.internal.publish.diff.UpdateUnit;
import io.crmpath.internal.publish.diff.UpdateWriter;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The SPARQL Update that turns a store holding one N-Quads or N-Triples file into a store holding another. It replaces
 * each entity that differs as a whole, and touches no other. An entity is a named graph, or a subject in the default
 * graph.
 *
 * <pre>{@code
 * Diff.Summary summary = Diff.between(Path.of("old.nq"), Path.of("new.nq")).writeTo(Path.of("update.ru"));
 * }</pre>
 *
 * <p>The files may be gzipped, and their statements may be repeated and in any order. The statements are spooled to
 * temporary files, so heap use does not grow with the input. A diff is immutable, and rereads its files each time it is
 * written.
 */
public final class Diff {
    /** One of the two files. */
    public enum Side {
        /** The current content of the store. */
        OLD,
        /** The desired content of the store. */
        NEW
    }

    /**
     * How many entities an update adds, changes, removes and leaves alone.
     *
     * @param added entities that are only in the new file
     * @param changed entities whose triples differ between the files
     * @param removed entities that are only in the old file
     * @param unchanged entities that have the same triples in both files
     */
    public record Summary(long added, long changed, long removed, long unchanged) {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%,d added, %,d changed, %,d removed, %,d unchanged",
                    added,
                    changed,
                    removed,
                    unchanged);
        }
    }

    private final FileSource oldFile;
    private final FileSource newFile;
    private final Set<Side> mayBeEmpty;

    private Diff(FileSource oldFile, FileSource newFile, Set<Side> mayBeEmpty) {
        this.oldFile = requireNonNull(oldFile, "oldFile");
        this.newFile = requireNonNull(newFile, "newFile");
        this.mayBeEmpty = mayBeEmpty;
    }

    /** The diff from a store's current content to its desired content. Nothing is read yet. */
    public static Diff between(Path oldFile, Path newFile) {
        return between(FileSource.of(oldFile), FileSource.of(newFile));
    }

    /** As {@link #between(Path, Path)}, for any {@link FileSource}. */
    public static Diff between(FileSource oldFile, FileSource newFile) {
        return new Diff(oldFile, newFile, Set.of());
    }

    /**
     * A copy that allows the given file to be empty. By default an empty file is an error, because a failed export
     * would leave stale entities in the store, or remove all entities.
     */
    public Diff allowEmpty(Side side) {
        Set<Side> sides = EnumSet.of(requireNonNull(side, "side"));
        sides.addAll(mayBeEmpty);
        return new Diff(oldFile, newFile, sides);
    }

    /**
     * Writes the update to a file atomically. The file is gzipped if its name ends in {@code .gz}.
     *
     * @throws CrmPathException as {@link #writeTo(OutputStream)} does
     * @throws IllegalArgumentException if the file is one of the two that are compared
     * @throws UncheckedIOException if a file cannot be read or written
     */
    public Summary writeTo(Path file) {
        OutputFiles.checkDistinct(
                List.of(requireNonNull(file, "file")),
                Stream.of(oldFile, newFile)
                        .flatMap(input -> input.path().stream())
                        .toList());
        try (OutputFiles files = new OutputFiles(false)) {
            Summary summary = write(new UpdateWriter(files.file(file).stream(), FileNames.of(file)));
            files.commit();
            return summary;
        }
    }

    /**
     * Writes the update as UTF-8, once both files have been read to their end. If nothing differs the output is empty,
     * which is a valid update. The stream is flushed and left open.
     *
     * @throws CrmPathException with the file and line for a malformed statement, or one that an update cannot hold, as
     *     with a blank node; or if a file is empty
     * @throws UncheckedIOException if a file is missing or cannot be read, or the stream fails
     */
    public Summary writeTo(OutputStream out) {
        return write(new UpdateWriter(requireNonNull(out, "out"), "the output"));
    }

    private Summary write(UpdateWriter update) {
        try (Snapshot before = new Snapshot(UpdateUnit::survivesRemoval);
                Snapshot after = new Snapshot(quad -> true)) {
            load(
                    before,
                    oldFile,
                    Side.OLD,
                    "give the file that the store was last loaded from; if the store is empty, "
                            + Remedy.ALLOW_EMPTY_OLD);
            load(
                    after,
                    newFile,
                    Side.NEW,
                    "check that the conversion worked; to remove every entity, " + Remedy.ALLOW_EMPTY_NEW);
            SnapshotComparison.Counts counts = new SnapshotComparison(before, after, update).run();
            update.flush();
            return new Summary(counts.added(), counts.changed(), counts.removed(), counts.unchanged());
        }
    }

    private void load(Snapshot snapshot, FileSource file, Side side, String hintIfEmpty) {
        snapshot.load(file);
        if (snapshot.isEmpty() && !mayBeEmpty.contains(side)) {
            throw new CrmPathException(Diagnostic.error(
                    Code.EMPTY_INPUT, Position.of(file.name()), "the file has no statement", hintIfEmpty));
        }
    }
}
