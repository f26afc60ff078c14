package io.crmpath.internal.base.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

/** Helpers for output streams that the caller supplies. */
public final class UserStreams {
    private UserStreams() {}

    /**
     * Flushes a stream. A {@link PrintStream} such as {@code System.out} swallows I/O errors, so its error flag is
     * checked.
     */
    public static void flush(OutputStream out) throws IOException {
        out.flush();
        if (out instanceof PrintStream printStream && printStream.checkError()) {
            throw new IOException("the PrintStream has failed");
        }
    }
}
