package io.crmpath.diagnostic;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One problem. Programs should test the {@code code}, which is stable; the wording may improve.
 *
 * @param severity how serious the problem is
 * @param code the kind of problem, such as {@code ambiguous-date}; {@link Code} lists them
 * @param position where the problem is
 * @param message what is wrong
 * @param hint what would work instead
 * @param value the offending value, if there is one; a very long one is truncated
 */
public record Diagnostic(
        Severity severity,
        String code,
        Position position,
        String message,
        String hint,
        @Nullable String value) implements Serializable {
    private static final int LONGEST_VALUE = 1_000;

    public Diagnostic {
        requireNonNull(severity, "severity");
        requireNonNull(code, "code");
        requireNonNull(position, "position");
        requireNonNull(message, "message");
        requireNonNull(hint, "hint");
    }

    /** An error without a value. */
    public static Diagnostic error(Code code, Position position, String message, String hint) {
        return of(Severity.ERROR, code, position, message, hint);
    }

    /** A warning without a value. */
    public static Diagnostic warning(Code code, Position position, String message, String hint) {
        return of(Severity.WARNING, code, position, message, hint);
    }

    /** A notice without a value. */
    public static Diagnostic notice(Code code, Position position, String message, String hint) {
        return of(Severity.NOTICE, code, position, message, hint);
    }

    private static Diagnostic of(Severity severity, Code code, Position position, String message, String hint) {
        return new Diagnostic(severity, requireNonNull(code, "code").toString(), position, message, hint, null);
    }

    /** A copy with the given offending value, which is truncated if it is very long. */
    public Diagnostic about(@Nullable String offendingValue) {
        String kept = offendingValue == null || offendingValue.length() <= 2 * LONGEST_VALUE
                ? offendingValue
                : offendingValue.substring(0, offendingValue.offsetByCodePoints(0, LONGEST_VALUE)) + "…";
        return new Diagnostic(severity, code, position, message, hint, kept);
    }

    /** A copy at another position. */
    public Diagnostic at(Position place) {
        return new Diagnostic(severity, code, place, message, hint, value);
    }

    /** Whether this problem is of the given kind. */
    public boolean is(Code kind) {
        return code.equals(requireNonNull(kind, "kind").toString());
    }

    /** Whether the severity is {@link Severity#ERROR}. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The problem as the command prints it: one line for the message and one for the hint. */
    @Override
    public String toString() {
        return position + ": " + severity + " " + code + ": " + message + "\n  hint: " + hint;
    }
}
