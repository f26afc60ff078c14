package io.crmpath.internal.base.io;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * The files that one run writes. The files are committed together or not at all: until {@link #commit}, an error, a
 * full disk or a kill leaves existing files intact. Missing folders are created, and removed again if they stay empty.
 */
public final class OutputFiles implements AutoCloseable {
    private static final int MAX_SYMLINKS = 40;

    private final TempFiles tempFiles;
    private final Deque<Draft> drafts = new ArrayDeque<>();

    /** @param ownsProcess whether a JVM shutdown is meant to stop this run, as it is for the command */
    public OutputFiles(boolean ownsProcess) {
        tempFiles = new TempFiles(ownsProcess);
    }

    /**
     * Throws an {@link IllegalArgumentException} if an output is also an input or another output, even under a
     * different path.
     */
    public static void checkDistinct(List<Path> outputs, Collection<Path> inputs) {
        for (int i = 0; i < outputs.size(); i++) {
            Path output = outputs.get(i);
            if (Stream.concat(inputs.stream(), outputs.stream().limit(i)).anyMatch(other -> isSame(output, other))) {
                throw new UnlocatedProblem(
                        Code.OVERWRITES_INPUT,
                        FileNames.of(output) + " is read or written by this run already",
                        "choose another name for the output");
            }
        }
    }

    /** Starts a file. It is compressed if its name ends in {@code .gz}. */
    public DraftFile file(Path name) {
        try {
            return register(new DraftFile(name, tempFiles));
        } catch (IOException e) {
            throw FileFailure.writing(FileNames.of(name), e);
        }
    }

    /** Starts a folder, whose files must not overwrite any of {@code protectedPaths}. */
    public DraftFolder folder(Path name, Collection<Path> protectedPaths) {
        try {
            return register(new DraftFolder(name, protectedPaths, tempFiles));
        } catch (IOException e) {
            throw FileFailure.writing(FileNames.of(name), e);
        }
    }

    /**
     * The first output is the main one. It is moved into place last, so the file that it replaces never needs a backup.
     */
    private <D extends Draft> D register(D draft) {
        drafts.push(draft);
        return draft;
    }

    /** Moves all outputs that were not abandoned into place. If one fails, the earlier moves are rolled back. */
    public void commit() {
        List<Draft> pending = drafts.stream().filter(draft -> !draft.abandoned).toList();
        for (Draft draft : pending) {
            try {
                draft.complete();
            } catch (IOException e) {
                throw draft.failure(e);
            }
        }
        tempFiles.uninterrupted(() -> place(pending));
    }

    private void place(List<Draft> pending) {
        for (int i = 0; i < pending.size(); i++) {
            try {
                pending.get(i).place(i + 1 < pending.size());
            } catch (IOException e) {
                UncheckedIOException failure = pending.get(i).failure(e);
                for (int placed = i; placed >= 0; placed--) {
                    undo(pending.get(placed), failure);
                }
                throw failure;
            }
        }
    }

    private void undo(Draft draft, Exception failure) {
        try {
            draft.undo();
        } catch (IOException e) {
            tempFiles.keepAll();
            failure.addSuppressed(e);
        }
    }

    /** Discards whatever was not committed. */
    @Override
    public void close() {
        for (Draft draft : drafts) {
            try {
                draft.complete();
            } catch (IOException e) {
                // Either commit has reported this, or the file is being discarded because of another failure.
            }
        }
        tempFiles.close();
    }

    static Path followSymlinks(Path name) throws IOException {
        Path path = name.toAbsolutePath();
        for (int i = 0; i < MAX_SYMLINKS && Files.isSymbolicLink(path); i++) {
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    private static boolean isSame(Path output, Path other) {
        try {
            Path real = realPath(output);
            if (Files.exists(real)) {
                return Files.isRegularFile(real) && Files.exists(other) && Files.isSameFile(real, other);
            }
            return real.equals(realPath(other));
        } catch (IOException e) {
            throw FileFailure.writing(FileNames.of(output), e);
        }
    }

    /**
     * The real path that a name will have once its missing folders are created: {@code new/../data.csv} is
     * {@code data.csv}.
     */
    static Path realPath(Path name) throws IOException {
        if (Files.exists(name)) {
            return Files.isRegularFile(name) || Files.isDirectory(name) ? name.toRealPath() : name;
        }
        Path path = followSymlinks(name);
        return path.getParent() == null
                ? path
                : realPath(path.getParent()).resolve(path.getFileName()).normalize();
    }
}
