package io.crmpath.internal.base;

import java.util.concurrent.CancellationException;

/** Turns an interrupt of the calling thread into the exception that the API promises. */
public final class Interrupts {
    private Interrupts() {}

    /** Throws if the current thread has been interrupted. The interrupt flag stays set. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
    }

    public static CancellationException interrupted() {
        return new CancellationException("the conversion was interrupted");
    }
}
