package io.crmpath.diagnostic;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One problem. Programs should test the {@code code}, which is stable; the wording may improve.
 *
 * @param severity how grave it is
 * @param code the kind of problem, such as {@code ambiguous-date}
 * @param position where it lies
 * @param message what is wrong
 * @param hint what would work instead
 * @param value the offending value, if there is one; a very long one is cut short
 */
public record Diagnostic(
        Severity severity,
        String code,
        Position position,
        String message,
        String hint,
        @Nullable String value) implements Serializable {
    private static final int LONGEST_VALUE = 1_000;

    @Internal
    public static Diagnostic error(String code, Position position, String message, String hint) {
        return new Diagnostic(Severity.ERROR, code, position, message, hint, null);
    }

    @Internal
    public static Diagnostic warning(String code, Position position, String message, String hint) {
        return new Diagnostic(Severity.WARNING, code, position, message, hint, null);
    }

    @Internal
    public static Diagnostic notice(String code, Position position, String message, String hint) {
        return new Diagnostic(Severity.NOTICE, code, position, message, hint, null);
    }

    @Internal
    public Diagnostic about(@Nullable String offendingValue) {
        String kept = offendingValue == null || offendingValue.length() <= 2 * LONGEST_VALUE
                ? offendingValue
                : offendingValue.substring(0, offendingValue.offsetByCodePoints(0, LONGEST_VALUE)) + "…";
        return new Diagnostic(severity, code, position, message, hint, kept);
    }

    @Internal
    public Diagnostic at(Position place) {
        return new Diagnostic(severity, code, place, message, hint, value);
    }

    /** Whether this problem caused a refusal. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The problem as the command prints it: one line for the message and one for the hint. */
    @Override
    public String toString() {
        return position + ": " + severity + " " + code + ": " + message + "\n  hint: " + hint;
    }
}
