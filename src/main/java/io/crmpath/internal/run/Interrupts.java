package io.crmpath.internal.run;

import java.util.concurrent.CancellationException;

/** Turns an interrupt of the calling thread into the exception that the API promises. */
public final class Interrupts {
    private Interrupts() {}

    /** Ends the conversion if its thread has been interrupted. The thread stays interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
    }

    public static CancellationException interrupted() {
        return new CancellationException("the conversion was interrupted");
    }
}
