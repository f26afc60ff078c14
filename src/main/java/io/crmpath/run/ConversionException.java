package io.crmpath.run;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;

/** Thrown when a conversion fails. Its diagnostics are the first errors of each kind; the report has the rest. */
public final class ConversionException extends CrmPathException {
    private final Report report;

    /** The exception for the report of a failed conversion. */
    public ConversionException(Report report) {
        super(requireNonNull(report, "report").problemGroups().stream()
                .flatMap(group -> group.examples().stream())
                .filter(Diagnostic::isError)
                .toList());
        this.report = report;
    }

    /** The counts and problems up to the point where the conversion ended. */
    public Report report() {
        return report;
    }
}
