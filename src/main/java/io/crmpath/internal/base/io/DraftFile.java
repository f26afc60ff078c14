package io.crmpath.internal.base.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;

/** A file that is staged next to its target. A device or a pipe is written directly, since it cannot be replaced. */
public final class DraftFile extends Draft {
    private static final int BUFFER = 1 << 16;

    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream raw;
    private @Nullable OutputStream stream;
    private @Nullable Path backup;
    private boolean placed;

    DraftFile(Path name, TempFiles tempFiles) throws IOException {
        super(name, tempFiles);
        boolean special = FileNames.isSpecial(name);
        target = special ? name : OutputFiles.followSymlinks(name);
        draft = special ? null : tempFiles.newTempPath(requireNonNull(target.getParent()));
        OutputStream file = draft == null ? Files.newOutputStream(name) : create(draft, target, tempFiles);
        raw = new BufferedOutputStream(file, BUFFER);
    }

    private static OutputStream create(Path draft, Path target, TempFiles tempFiles) throws IOException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        OutputStream out = tempFiles.createFile(draft);
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        return out;
    }

    /** The stream for the file's content, which compresses it if the name ends in {@code .gz}. */
    public OutputStream stream() {
        try {
            stream = stream == null ? Gzip.compressIfNamedGz(raw, name.toString()) : stream;
            return stream;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** In place of {@link #stream}, for a writer that compresses by itself if the file {@link #isGzip}. */
    public OutputStream rawStream() {
        stream = raw;
        return raw;
    }

    public boolean isGzip() {
        return FileNames.isGzip(name.toString());
    }

    public void write(String text) {
        try {
            stream().write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    void complete() throws IOException {
        stream().close();
    }

    @Override
    void place(boolean undoable) throws IOException {
        if (draft == null) {
            return;
        }
        if (undoable && Files.isRegularFile(target)) {
            backup = tempFiles.newTempPath(requireNonNull(target.getParent()));
            backUp(target, backup);
        }
        move(draft, target);
        placed = true;
    }

    @Override
    void undo() throws IOException {
        if (placed && backup != null) {
            move(backup, target);
        } else if (placed) {
            Files.delete(target);
        }
    }
}
