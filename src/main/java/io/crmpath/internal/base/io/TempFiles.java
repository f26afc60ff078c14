package io.crmpath.internal.base.io;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The temporary files and new folders of one run, which are removed at its end, and also if the JVM shuts down first.
 *
 * <p>A host application may finish a conversion while it shuts down. So the shutdown hook removes nothing, and only
 * marks the files with {@link File#deleteOnExit}, which takes effect when all hooks have ended. The CLI has no such
 * host, so its hook removes the files at once.
 */
public final class TempFiles implements AutoCloseable {
    private final boolean ownsProcess;
    private final Deque<Path> folders = new ArrayDeque<>();
    private final List<Path> temporary = new ArrayList<>();
    private @Nullable Thread hook;
    private boolean exiting;
    private boolean removed;

    TempFiles(boolean ownsProcess) {
        this.ownsProcess = ownsProcess;
    }

    /**
     * An unused, hidden name in a folder, which is created if needed. A file or folder with that name is removed during
     * cleanup.
     */
    synchronized Path newTempPath(Path folder) throws IOException {
        addShutdownHook();
        createMissingFolders(folder);
        Path name = folder.resolve(".crmpath-" + UUID.randomUUID() + ".tmp");
        temporary.add(name);
        return name;
    }

    /** Opens a new file in {@code java.io.tmpdir} that is deleted when it is closed. */
    public static FileChannel openScratch(String suffix) throws IOException {
        return FileChannel.open(
                Files.createTempFile("crmpath", suffix),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    synchronized OutputStream createFile(Path file) throws IOException {
        return Files.newOutputStream(tracked(file), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    synchronized Path createFolder(Path folder) throws IOException {
        return Files.createDirectory(tracked(folder));
    }

    /** Runs a step that a shutdown must wait for, since an interruption would leave the files half in place. */
    synchronized void uninterrupted(Runnable step) {
        checkNotRemoved();
        step.run();
    }

    /** Leaves the temporary files where they are, since they may hold the only copy of something. */
    synchronized void keepAll() {
        temporary.clear();
    }

    synchronized void createMissingFolders(Path folder) throws IOException {
        if (!Files.isDirectory(folder) && folder.getParent() != null) {
            createMissingFolders(folder.getParent());
            folders.push(Files.createDirectories(tracked(folder)));
        }
    }

    private Path tracked(Path path) {
        checkNotRemoved();
        if (exiting) {
            deleteOnExit(path);
        }
        return path;
    }

    private void checkNotRemoved() {
        if (removed) {
            throw new CancellationException("the program is being stopped");
        }
    }

    private void addShutdownHook() {
        if (hook == null) {
            hook = new Thread(ownsProcess ? this::remove : this::markForExit, "crmpath-cleanup");
            try {
                Runtime.getRuntime().addShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                exiting = true;
            }
        }
    }

    /** Java deletes in the reverse order of marking, so a folder is marked before its files. */
    private synchronized void markForExit() {
        exiting = true;
        folders.descendingIterator().forEachRemaining(TempFiles::deleteOnExit);
        for (Path root : temporary) {
            try (Stream<Path> all = Files.walk(root)) {
                all.forEach(TempFiles::deleteOnExit);
            } catch (IOException | UncheckedIOException e) {
                // It has been moved into place already.
            }
        }
    }

    private static void deleteOnExit(Path path) {
        if (path.getFileSystem().equals(FileSystems.getDefault())) {
            path.toFile().deleteOnExit();
        }
    }

    /** A newly created folder is kept if it is not empty. */
    private synchronized void remove() {
        removed = true;
        temporary.forEach(TempFiles::deleteTree);
        folders.forEach(TempFiles::delete);
    }

    private static void deleteTree(Path root) {
        if (Files.isDirectory(root, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(root)) {
                files.forEach(TempFiles::deleteTree);
            } catch (IOException | DirectoryIteratorException e) {
                // Ignored for the same reason as in delete.
            }
        }
        delete(root);
    }

    private static void delete(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            // A leftover harms no result, and must not hide the failure that led here.
        }
    }

    @Override
    public void close() {
        remove();
        try {
            if (hook != null) {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        } catch (IllegalStateException shuttingDown) {
            // The hook finds nothing left to do.
        }
    }
}
