package io.crmpath.internal.value.cell;

import io.crmpath.internal.base.problem.PositionSource;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where a value was read, if that is not a cell of the row itself: a joined row, a parent row or an XML node. */
public interface Origin extends PositionSource {
    /** The origin of a value that is combined from these cells: the first cell's, unless one is the row's own. */
    static @Nullable Origin ofCombined(List<@Nullable Cell> cells) {
        Origin first = null;
        for (Cell cell : cells) {
            if (cell != null && cell.origin() == null) {
                return null;
            }
            first = first == null && cell != null ? cell.origin() : first;
        }
        return first;
    }

    /** Runs a step that reads or derives a value, and gives the origin to its result, its warnings and its error. */
    static @Nullable Cell track(
            @Nullable Origin origin,
            Consumer<UnlocatedProblem> warnings,
            Function<Consumer<UnlocatedProblem>, @Nullable Cell> step) {
        if (origin == null) {
            return step.apply(warnings);
        }
        try {
            return stamp(step.apply(warning -> warnings.accept(warning.from(origin))), origin);
        } catch (UnlocatedProblem problem) {
            throw problem.from(origin);
        }
    }

    private static @Nullable Cell stamp(@Nullable Cell cell, Origin origin) {
        if (cell instanceof ListCell) {
            return Cells.mapValues(cell, item -> stamp(item, origin));
        }
        return cell == null || cell.origin() != null ? cell : cell.withOrigin(origin);
    }
}
