package io.crmpath.internal.base.problem;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects diagnostics, so that a user learns of all problems at once. */
public final class Problems {
    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private int errors;

    public void add(Diagnostic diagnostic) {
        if (found.add(diagnostic) && diagnostic.isError()) {
            errors++;
        }
    }

    public void addAll(Collection<Diagnostic> diagnostics) {
        diagnostics.forEach(this::add);
    }

    public void error(Code code, Position position, String message, String hint) {
        add(Diagnostic.error(code, position, message, hint));
    }

    public void warning(Code code, Position position, String message, String hint) {
        add(Diagnostic.warning(code, position, message, hint));
    }

    public int errorCount() {
        return errors;
    }

    /** The problems sorted by position. */
    public List<Diagnostic> sorted() {
        return found.stream()
                .sorted(Comparator.comparing(
                        Diagnostic::position,
                        Comparator.comparing(Position::file)
                                .thenComparingLong(Position::line)
                                .thenComparingInt(Position::character)))
                .toList();
    }

    public void throwIfErrors() {
        if (errors > 0) {
            throw new CrmPathException(sorted());
        }
    }
}
