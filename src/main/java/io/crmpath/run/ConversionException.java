package io.crmpath.run;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.facade.Internal;
import io.crmpath.internal.run.RunningCounts;

/** Thrown when a conversion fails. Its diagnostics are the first errors of each kind; the report has the rest. */
public final class ConversionException extends CrmPathException {
    private static final long serialVersionUID = 6533599416925714866L;

    private final Report report;

    /** For crmpath's own use, and not part of the API. */
    @Internal
    public ConversionException(RunningCounts counts) {
        this(new Report(counts));
    }

    private ConversionException(Report report) {
        super(report.problemGroups().stream()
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
