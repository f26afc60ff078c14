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
 * The files that one run writes. They appear together or not at all: until {@link #commit}, an error, a full disk or a
 * kill leaves the older files whole. Missing folders are made, and removed again if nothing comes to lie in them.
 */
public final class OutputFiles implements AutoCloseable {
    private static final int MOST_LINKS = 40;

    private final Scratch scratch;
    private final Deque<Draft> drafts = new ArrayDeque<>();

    /** @param ownsProcess whether a shutdown of Java is meant to stop this run, as it is for the command */
    public OutputFiles(boolean ownsProcess) {
        scratch = new Scratch(ownsProcess);
    }

    /** Throws an {@link IllegalArgumentException} if an output is also an input or another output, by whatever name. */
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
            return added(new DraftFile(name, scratch));
        } catch (IOException e) {
            throw FileFailure.writing(FileNames.of(name), e);
        }
    }

    /** Starts a folder, none of whose files may replace one of the spared ones. */
    public DraftFolder folder(Path name, Collection<Path> spared) {
        try {
            return added(new DraftFolder(name, spared, scratch));
        } catch (IOException e) {
            throw FileFailure.writing(FileNames.of(name), e);
        }
    }

    /** The first output is the main one. It is placed last, so that what it replaces never has to be kept. */
    private <D extends Draft> D added(D draft) {
        drafts.push(draft);
        return draft;
    }

    /** Moves all outputs that were not abandoned into place. If one fails, those before it are taken back. */
    public void commit() {
        List<Draft> wanted = drafts.stream().filter(draft -> !draft.abandoned).toList();
        for (Draft draft : wanted) {
            try {
                draft.complete();
            } catch (IOException e) {
                throw draft.failure(e);
            }
        }
        scratch.uninterrupted(() -> place(wanted));
    }

    private void place(List<Draft> wanted) {
        for (int i = 0; i < wanted.size(); i++) {
            try {
                wanted.get(i).place(i + 1 < wanted.size());
            } catch (IOException e) {
                UncheckedIOException failure = wanted.get(i).failure(e);
                for (int placed = i; placed >= 0; placed--) {
                    undo(wanted.get(placed), failure);
                }
                throw failure;
            }
        }
    }

    private void undo(Draft draft, Exception failure) {
        try {
            draft.undo();
        } catch (IOException e) {
            scratch.keepAll();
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
                // Either commit has reported this, or the file is being given up because of another failure.
            }
        }
        scratch.close();
    }

    static Path behindLinks(Path name) throws IOException {
        Path path = name.toAbsolutePath();
        for (int i = 0; i < MOST_LINKS && Files.isSymbolicLink(path); i++) {
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    private static boolean isSame(Path output, Path other) {
        try {
            Path real = real(output);
            if (Files.exists(real)) {
                return Files.isRegularFile(real) && Files.exists(other) && Files.isSameFile(real, other);
            }
            return real.equals(real(other));
        } catch (IOException e) {
            throw FileFailure.writing(FileNames.of(output), e);
        }
    }

    /** Where a name will lead once its missing folders are made: {@code new/../data.csv} is {@code data.csv}. */
    static Path real(Path name) throws IOException {
        if (Files.exists(name)) {
            return Files.isRegularFile(name) || Files.isDirectory(name) ? name.toRealPath() : name;
        }
        Path path = behindLinks(name);
        return path.getParent() == null
                ? path
                : real(path.getParent()).resolve(path.getFileName()).normalize();
    }
}
