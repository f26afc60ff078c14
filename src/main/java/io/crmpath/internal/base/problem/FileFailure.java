package io.crmpath.internal.base.problem;

import static java.util.Objects.requireNonNullElse;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Wraps an I/O failure in an exception whose message names the file and the cause. */
public final class FileFailure {
    private FileFailure() {}

    public static UncheckedIOException reading(Object file, IOException cause) {
        return new UncheckedIOException("cannot read " + file + ": " + reason(cause), cause);
    }

    public static UncheckedIOException writing(Object file, IOException cause) {
        return new UncheckedIOException("cannot write " + file + ": " + reason(cause), cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException missing) {
            return requireNonNullElse(missing.getReason(), "no such file or directory");
        }
        if (cause instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + " is not a folder";
        }
        if (cause instanceof EOFException) {
            return "it ends too early, and was probably cut off";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return requireNonNullElse(reason, cause.getClass().getSimpleName());
    }

    public static UncheckedIOException temporary(IOException cause) {
        return writing("a temporary file in " + System.getProperty("java.io.tmpdir") + " (java.io.tmpdir)", cause);
    }
}
