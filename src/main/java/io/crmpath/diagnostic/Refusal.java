package io.crmpath.diagnostic;

import static io.crmpath.diagnostic.Words.quote;

/**
 * A problem raised by code that sees only a piece of text. The caller knows where that text stands, and turns the
 * refusal into a {@link Diagnostic}. One that reaches a user is about an argument that the user gave. Refusals are
 * expected in bulk, so they record no stack trace.
 */
@Internal
public final class Refusal extends IllegalArgumentException {
    private final String code;
    private final String problem;
    private final String hint;

    public Refusal(String code, String problem, String hint) {
        super(problem + "\n  hint: " + hint);
        this.code = code;
        this.problem = problem;
        this.hint = hint;
    }

    /** The same problem, to be placed elsewhere. */
    public static Refusal of(Diagnostic diagnostic) {
        return new Refusal(diagnostic.code(), diagnostic.message(), diagnostic.hint());
    }

    public String code() {
        return code;
    }

    public String problem() {
        return problem;
    }

    public String hint() {
        return hint;
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }

    /** This refusal with the quoted value put before its message. */
    public Refusal about(String value) {
        return new Refusal(code, quote(value) + " " + problem, hint);
    }

    /** This refusal with the key that the value was meant for put before its message. */
    public Refusal inField(String key) {
        return new Refusal(code, "for " + key + ", " + problem, hint);
    }

    public Diagnostic at(Position position) {
        return Diagnostic.error(code, position, problem, hint);
    }

    /** For text that was accepted with a doubt. */
    public Diagnostic asWarningAt(Position position) {
        return Diagnostic.warning(code, position, problem, hint);
    }

    public CrmPathException fatalAt(Position position) {
        return new CrmPathException(at(position));
    }
}
