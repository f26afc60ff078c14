package io.crmpath.internal.base.problem;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Severity;
import org.jspecify.annotations.Nullable;

/** The key by which problems are grouped for counting and display. */
public record ProblemKind(
        Severity severity, String code, @Nullable String column, String cause) {
    public static ProblemKind of(Diagnostic problem) {
        return new ProblemKind(
                problem.severity(), problem.code(), problem.position().column(), cause(problem));
    }

    /** Subdivides the few codes that cover problems with different remedies. */
    private static String cause(Diagnostic problem) {
        return problem.is(Code.LIMIT_EXCEEDED)
                ? problem.message()
                : problem.is(Code.MALFORMED_XML) || problem.is(Code.LEFT_OUT) ? problem.hint() : "";
    }

    /** The overflow group, which collects the problems of all further columns once there are too many groups. */
    public ProblemKind inAnyColumn() {
        return new ProblemKind(severity, code, null, "");
    }
}
