package io.crmpath.internal.base.problem;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Severity;
import org.jspecify.annotations.Nullable;

/** What problems have in common that are counted and shown together. */
public record ProblemKind(
        Severity severity, String code, @Nullable String column, String cause) {
    public static ProblemKind of(Diagnostic problem) {
        return new ProblemKind(
                problem.severity(), problem.code(), problem.position().column(), cause(problem));
    }

    /** A few codes stand for faults that have different remedies. */
    private static String cause(Diagnostic problem) {
        return problem.is(Code.LIMIT_EXCEEDED)
                ? problem.message()
                : problem.is(Code.MALFORMED_XML) || problem.is(Code.LEFT_OUT) ? problem.hint() : "";
    }

    /** The kind that takes the problems of all further columns, once too many kinds are kept. */
    public ProblemKind inAnyColumn() {
        return new ProblemKind(severity, code, null, "");
    }
}
