package io.crmpath.internal.map.expand;

import org.jspecify.annotations.Nullable;

/**
 * One iteration of a loop.
 *
 * @param number starts at 1, and is unique within the record
 * @param outer the item of the enclosing loop, if there is one
 */
public record LoopItem(int number, @Nullable LoopItem outer, PositionFinder positions) {
    /** The number of the enclosing item that is {@code loopsOut} loops further out; 0 for the record itself. */
    static int number(@Nullable LoopItem item, int loopsOut) {
        return item == null ? 0 : loopsOut == 0 ? item.number : number(item.outer, loopsOut - 1);
    }
}
