package io.crmpath.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.FileFailure;
import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Refusal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written beside its target and moved into place when complete, so that an error, a full disk or a kill
 * leaves an older file whole. A name that ends in {@code .gz} is compressed. Devices and pipes are written directly.
 */
@Internal
public final class SafeFile implements AutoCloseable {
    private static final int BUFFER = 1 << 16;
    private static final int MOST_LINKS = 40;

    /** The drafts to remove if the program is interrupted. */
    private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> DRAFTS.forEach(SafeFile::discard), "crmpath-cleanup"));
    }

    private final Path name;
    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream stream;

    public SafeFile(Path name) {
        this.name = name;
        try {
            boolean special = Files.exists(name) && !Files.isRegularFile(name);
            target = special ? name : behindLinks(name);
            draft = special ? null : target.resolveSibling(".crmpath-" + UUID.randomUUID() + ".tmp");
            OutputStream file = new BufferedOutputStream(
                    draft == null ? Files.newOutputStream(name) : create(draft, target), BUFFER);
            stream = name.toString().endsWith(".gz") ? new GZIPOutputStream(file, BUFFER) : file;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Whether an output's name is meant as a folder: it is one, or it is new and has no extension. */
    public static boolean isFolder(Path name) {
        return Files.isDirectory(name)
                || (!Files.exists(name) && !String.valueOf(name.getFileName()).contains("."));
    }

    /** Throws an {@link IllegalArgumentException} if an output is also an input or another output, by whatever name. */
    public static void checkDistinct(List<Path> outputs, Collection<Path> inputs) {
        for (int i = 0; i < outputs.size(); i++) {
            Path output = outputs.get(i);
            if (Stream.concat(inputs.stream(), outputs.stream().limit(i)).anyMatch(other -> isSame(output, other))) {
                throw new Refusal(
                        "overwrites-input",
                        output + " is read or written by this run already",
                        "choose another name for the output");
            }
        }
    }

    public OutputStream stream() {
        return stream;
    }

    public void write(String text) {
        try {
            stream.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Writes out what is buffered, so that a full disk shows before any file of a run is moved into place. */
    public void complete() {
        try {
            stream.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Puts the file in its place. */
    public void commit() {
        complete();
        try {
            if (draft != null) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public UncheckedIOException failure(IOException cause) {
        return FileFailure.writing(name, cause);
    }

    /** Discards the file unless it was committed. */
    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            // Either commit has reported this, or the file is being given up because of another failure.
        }
        if (draft != null) {
            discard(draft);
        }
    }

    private static OutputStream create(Path draft, Path target) throws IOException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
        DRAFTS.add(draft);
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        return out;
    }

    private static Path behindLinks(Path name) throws IOException {
        Path path = name.toAbsolutePath();
        for (int i = 0; i < MOST_LINKS && Files.isSymbolicLink(path); i++) {
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    private static boolean isSame(Path output, Path other) {
        try {
            if (Files.exists(output)) {
                return Files.isRegularFile(output) && Files.exists(other) && Files.isSameFile(output, other);
            }
            return behindLinks(output).normalize().equals(behindLinks(other).normalize());
        } catch (IOException e) {
            throw FileFailure.writing(output, e);
        }
    }

    private static void discard(Path draft) {
        try {
            Files.deleteIfExists(draft);
            DRAFTS.remove(draft);
        } catch (IOException e) {
            // A draft that cannot be removed harms no result, and must not hide the failure that led here.
        }
    }
}
