package io.crmpath.internal.value.cell;

import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Java value that no field can take. It rejects its record only if a field uses it. */
public final class UnusableCell extends ScalarCell {
    private final String shown;
    private final UnlocatedProblem problem;

    public UnusableCell(String shown, UnlocatedProblem problem) {
        this(shown, problem, null);
    }

    private UnusableCell(String shown, UnlocatedProblem problem, @Nullable Origin origin) {
        super(origin);
        this.shown = shown;
        this.problem = problem;
    }

    /** What reports show of the value. */
    public String shown() {
        return shown;
    }

    public UnlocatedProblem problem() {
        return problem;
    }

    @Override
    public UnusableCell withOrigin(@Nullable Origin origin) {
        return new UnusableCell(shown, problem, origin);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnusableCell cell && shown.equals(cell.shown) && problem.equals(cell.problem);
    }

    @Override
    public int hashCode() {
        return Objects.hash(shown, problem);
    }

    @Override
    public String toString() {
        return shown;
    }
}
