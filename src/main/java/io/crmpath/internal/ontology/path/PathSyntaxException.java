package io.crmpath.internal.ontology.path;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;

/** A syntax error in a path, with the offset at which parsing stopped. */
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

    /** The character offset of the error in the text. */
    public int offset() {
        return offset;
    }

    public UnlocatedProblem problem() {
        return problem;
    }
}
