package io.crmpath.internal.map.expand;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.PositionSource;
import org.jspecify.annotations.Nullable;

/** Finds the positions of a row's values, which need not be on the line where their record starts. */
@FunctionalInterface
public interface PositionFinder {
    /**
     * The file, line and column of a problem.
     *
     * @param record the record's position
     * @param origin the origin of the value that the problem is about; null for one of the row's own cells
     */
    Position of(Position record, String column, @Nullable PositionSource origin);
}
