package io.crmpath.diagnostic;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.UncheckedIOException;
import java.util.List;

/**
 * Thrown for an invalid model, mapping or record. It carries every problem that was found, not only the first. A file
 * that cannot be read or written gives an {@link UncheckedIOException} instead.
 */
public class CrmPathException extends RuntimeException {
    private static final long serialVersionUID = -2496462248477265994L;

    private final List<Diagnostic> diagnostics;

    /** An exception for these problems. Its message lists the first fifty. */
    public CrmPathException(List<Diagnostic> diagnostics) {
        super(requireNonNull(diagnostics, "diagnostics").stream()
                .limit(50)
                .map(Diagnostic::toString)
                .collect(joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** An exception for one problem. */
    public CrmPathException(Diagnostic diagnostic) {
        this(List.of(requireNonNull(diagnostic, "diagnostic")));
    }

    /** The problems, of which at least one is an error. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
