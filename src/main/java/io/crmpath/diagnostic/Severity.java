package io.crmpath.diagnostic;

import java.util.Locale;

/** How serious a {@link Diagnostic} is. */
public enum Severity {
    /** Worth knowing; nothing is wrong. */
    NOTICE,
    /** The result was produced, but may not be what was meant. */
    WARNING,
    /** The record, file or model was rejected. */
    ERROR;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
