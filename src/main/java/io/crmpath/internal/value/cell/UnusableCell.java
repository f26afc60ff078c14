package io.crmpath.internal.value.cell;

import io.crmpath.internal.base.problem.UnlocatedProblem;

/**
 * A Java value that no field can take. It rejects its record only if a field uses it.
 *
 * @param shown what reports show of the value
 */
public record UnusableCell(String shown, UnlocatedProblem problem) {
    @Override
    public String toString() {
        return shown;
    }
}
