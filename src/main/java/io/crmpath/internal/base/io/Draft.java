package io.crmpath.internal.base.io;

import io.crmpath.internal.base.problem.FileFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** An output that is written under a hidden name, until {@link OutputFiles#commit} moves it into place. */
public abstract sealed class Draft permits DraftFile, DraftFolder {
    final Path name;
    final TempFiles tempFiles;
    boolean abandoned;

    Draft(Path name, TempFiles tempFiles) {
        this.name = name;
        this.tempFiles = tempFiles;
    }

    /** Leaves this output out of the commit. */
    public final void abandon() {
        abandoned = true;
    }

    public final UncheckedIOException failure(IOException cause) {
        return FileFailure.writing(FileNames.of(name), cause);
    }

    /** Flushes buffered data, so that a full disk is detected before any output of the run is in place. */
    abstract void complete() throws IOException;

    /** Moves the output into place. If {@code undoable}, the replaced files are backed up. */
    abstract void place(boolean undoable) throws IOException;

    /** Undoes as much of {@link #place} as was done. */
    abstract void undo() throws IOException;

    /** Backs up a file as a hard link, which takes no space, or else as a copy. */
    static void backUp(Path file, Path backup) throws IOException {
        try {
            Files.createLink(backup, file);
        } catch (IOException | UnsupportedOperationException e) {
            Files.copy(file, backup, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
        }
    }

    static void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }
}
