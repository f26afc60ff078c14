package io.crmpath.internal.read.spreadsheet;

import io.crmpath.internal.base.problem.FileFailure;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/** A workbook on disk. It needs random access, so an input that is not a regular file is copied to a temporary file. */
record WorkbookFile(Path path, boolean isCopy) implements Closeable {
    private static final int BLOCK = 1 << 16;

    static WorkbookFile of(InputStream in, @Nullable Path file) throws IOException {
        // The zip readers take a File, whose name must be encodable in the locale's charset.
        if (file != null
                && file.getFileSystem().equals(FileSystems.getDefault())
                && file.toFile().isFile()) {
            return new WorkbookFile(file, false);
        }
        WorkbookFile copy = new WorkbookFile(temporary(() -> Files.createTempFile("crmpath", ".xlsx")), true);
        try (OutputStream out = temporary(() -> Files.newOutputStream(copy.path))) {
            byte[] block = new byte[BLOCK];
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                try {
                    out.write(block, 0, count);
                } catch (IOException e) {
                    throw FileFailure.temporary(e);
                }
            }
            return copy;
        } catch (IOException | RuntimeException e) {
            IOUtils.closeQuietly(copy, e::addSuppressed);
            throw e;
        }
    }

    private static <T> T temporary(IOSupplier<T> step) {
        try {
            return step.get();
        } catch (IOException e) {
            throw FileFailure.temporary(e);
        }
    }

    /**
     * Throws if the failure is an I/O error and not damaged content. The libraries report both alike, so unless the
     * cause shows which, the only way to tell is to read the bytes again.
     */
    void checkReadable(Exception failure) throws IOException {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof FileSystemException
                    || cause instanceof ClosedChannelException
                    || cause instanceof FileNotFoundException) {
                throw (IOException) cause;
            }
        }
        try (InputStream in = Files.newInputStream(path)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
    }

    @Override
    public void close() throws IOException {
        if (isCopy) {
            Files.deleteIfExists(path);
        }
    }
}
