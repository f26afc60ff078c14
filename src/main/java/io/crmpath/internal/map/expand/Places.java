package io.crmpath.internal.map.expand;

import io.crmpath.diagnostic.Position;
import java.util.function.Predicate;

/** Knows where the values of a row come from, which need not be the line on which their record starts. */
@FunctionalInterface
public interface Places {
    /**
     * The file, line and column of a problem.
     *
     * @param record where the record is
     * @param isMeant tells the text of the value that the problem is about
     */
    Position of(Position record, String column, Predicate<String> isMeant);
}
