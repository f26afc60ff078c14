package io.crmpath.internal.map.expand;

import io.crmpath.diagnostic.Position;
import java.util.function.Predicate;

/** Finds the positions of a row's values, which need not be on the line where their record starts. */
@FunctionalInterface
public interface PositionFinder {
    /**
     * The file, line and column of a problem.
     *
     * @param record the record's position
     * @param valueFilter matches the text of the value that the problem is about
     */
    Position of(Position record, String column, Predicate<String> valueFilter);
}
