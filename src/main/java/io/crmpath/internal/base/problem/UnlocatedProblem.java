package io.crmpath.internal.base.problem;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import org.jspecify.annotations.Nullable;

/**
 * A problem found by code that sees only a piece of text. The caller knows the position of that text, and turns the
 * problem into a {@link Diagnostic}. A problem that no caller catches is about an argument that the user gave.
 */
public final class UnlocatedProblem extends IllegalArgumentException {
    private final Code code;
    private final String problem;
    private final String hint;
    private final transient @Nullable PositionSource origin;

    public UnlocatedProblem(Code code, String problem, String hint) {
        this(code, problem, hint, null, true);
    }

    private UnlocatedProblem(Code code, String problem, String hint, @Nullable PositionSource origin, boolean traced) {
        super(problem + "\n  hint: " + hint);
        this.code = code;
        this.problem = problem;
        this.hint = hint;
        this.origin = origin;
        if (traced) {
            super.fillInStackTrace();
        }
    }

    /**
     * Creates a problem, usually a warning, that is passed as a value and never thrown. Every row may have one, so it
     * records no stack trace.
     */
    public static UnlocatedProblem warning(Code code, String problem, String hint) {
        return new UnlocatedProblem(code, problem, hint, null, false);
    }

    /** A diagnostic without its position, so that it can be given another. */
    public static UnlocatedProblem of(Diagnostic diagnostic) {
        return warning(Code.of(diagnostic.code()).orElseThrow(), diagnostic.message(), diagnostic.hint());
    }

    public Code code() {
        return code;
    }

    public String problem() {
        return problem;
    }

    public String hint() {
        return hint;
    }

    /**
     * Does nothing. The superclass constructor calls this method before this class's constructor can decide whether to
     * record a stack trace.
     */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }

    /** A copy whose message is prefixed with the quoted value. */
    public UnlocatedProblem about(String value) {
        return new UnlocatedProblem(code, quote(value) + " " + problem, hint, origin, false);
    }

    /** A copy whose message is prefixed with the key of the target field. */
    public UnlocatedProblem inField(String key) {
        return new UnlocatedProblem(code, "for " + key + ", " + problem, hint, origin, false);
    }

    /** The origin of the value that has the problem, if the caller could not tell which of several values that is. */
    public @Nullable PositionSource origin() {
        return origin;
    }

    /** This problem with the origin of its value, unless it already has one. */
    public UnlocatedProblem from(@Nullable PositionSource valueOrigin) {
        return origin != null || valueOrigin == null
                ? this
                : new UnlocatedProblem(code, problem, hint, valueOrigin, false);
    }

    public Diagnostic at(Position position) {
        return Diagnostic.error(code, position, problem, hint);
    }

    public Diagnostic asWarningAt(Position position) {
        return Diagnostic.warning(code, position, problem, hint);
    }

    public CrmPathException fatalAt(Position position) {
        return new CrmPathException(at(position));
    }
}
