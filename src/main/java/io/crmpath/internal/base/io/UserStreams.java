package io.crmpath.internal.base.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

/** Streams that a program gives to be written to. */
public final class UserStreams {
    private UserStreams() {}

    /** Flushes a stream. A {@link PrintStream} such as {@code System.out} keeps its failures to itself, so it is asked. */
    public static void flush(OutputStream out) throws IOException {
        out.flush();
        if (out instanceof PrintStream quiet && quiet.checkError()) {
            throw new IOException("the PrintStream has failed");
        }
    }
}
