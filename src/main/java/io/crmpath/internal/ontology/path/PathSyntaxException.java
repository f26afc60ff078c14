package io.crmpath.internal.ontology.path;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;

/** A path that cannot be read, with the place where reading stopped. */
public final class PathSyntaxException extends RuntimeException {
    private final int offset;
    private final UnlocatedProblem problem;

    PathSyntaxException(int offset, UnlocatedProblem problem) {
        super(problem.problem(), null, false, false);
        this.offset = offset;
        this.problem = problem;
    }

    PathSyntaxException(int offset, String message, String hint) {
        this(offset, new UnlocatedProblem(Code.PATH_SYNTAX, message, hint));
    }

    /** How many characters of the text come before the fault. */
    public int offset() {
        return offset;
    }

    public UnlocatedProblem problem() {
        return problem;
    }
}
