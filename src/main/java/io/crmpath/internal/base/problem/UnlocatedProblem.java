package io.crmpath.internal.base.problem;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;

/**
 * A problem found by code that sees only a piece of text. The caller knows the position of that text, and turns the
 * problem into a {@link Diagnostic}. A problem that no caller catches is about an argument that the user gave.
 */
public final class UnlocatedProblem extends IllegalArgumentException {
    private final Code code;
    private final String problem;
    private final String hint;

    public UnlocatedProblem(Code code, String problem, String hint) {
        this(code, problem, hint, true);
    }

    private UnlocatedProblem(Code code, String problem, String hint, boolean traced) {
        super(problem + "\n  hint: " + hint);
        this.code = code;
        this.problem = problem;
        this.hint = hint;
        if (traced) {
            super.fillInStackTrace();
        }
    }

    /**
     * Creates a problem, usually a warning, that is passed as a value and never thrown. Every row may have one, so it
     * records no stack trace.
     */
    public static UnlocatedProblem warning(Code code, String problem, String hint) {
        return new UnlocatedProblem(code, problem, hint, false);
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
        return warning(code, quote(value) + " " + problem, hint);
    }

    /** A copy whose message is prefixed with the key of the target field. */
    public UnlocatedProblem inField(String key) {
        return warning(code, "for " + key + ", " + problem, hint);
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
