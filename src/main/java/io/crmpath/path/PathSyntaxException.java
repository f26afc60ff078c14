package io.crmpath.path;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Refusal;

/** A path that cannot be read, with the place where reading stopped. */
public final class PathSyntaxException extends RuntimeException {
    private final int offset;
    private final Refusal refusal;

    PathSyntaxException(int offset, Refusal refusal) {
        super(refusal.problem(), null, false, false);
        this.offset = offset;
        this.refusal = refusal;
    }

    PathSyntaxException(int offset, String message, String hint) {
        this(offset, new Refusal("path-syntax", message, hint));
    }

    /** How many characters of the text come before the fault. */
    public int offset() {
        return offset;
    }

    public Diagnostic at(Position position) {
        return refusal.at(position);
    }
}
