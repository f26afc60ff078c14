package io.crmpath.internal.map.bind;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.column.CellLocator;
import io.crmpath.internal.map.expand.LoopItem;
import io.crmpath.internal.map.expand.RecordDiagnostics;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cells;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a loop on the rows of one header.
 *
 * @param bodies gives the readers for an item's header
 * @param takesPlainValues whether anything in the loop reads the item itself
 */
record LoopReader(String each, CellLocator locator, Function<Header, FieldReaders> bodies, boolean takesPlainValues) {
    void collect(Row row, @Nullable LoopItem outer, FieldReaders.Entries entries, RecordDiagnostics diagnostics) {
        try {
            for (Row item : locator.items(row)) {
                FieldReaders body = bodies.apply(item.header());
                LoopItem loopItem = new LoopItem(entries.nextItem(), outer, body.positions(item, null));
                if (passes(item, body, loopItem, diagnostics)) {
                    body.collect(item, loopItem, entries, diagnostics);
                }
            }
        } catch (UnlocatedProblem problem) {
            if (problem.code() == Code.LIMIT_EXCEEDED && outer != null) {
                throw problem;
            }
            diagnostics.error(outer, each, null, problem);
        }
    }

    private boolean passes(Row item, FieldReaders body, LoopItem loopItem, RecordDiagnostics diagnostics) {
        try {
            boolean passes = body.passes(item);
            if (passes && !takesPlainValues && item.header().names().equals(List.of(Row.SELF))) {
                throw new UnlocatedProblem(
                        Code.WRONG_SHAPE,
                        "the item " + Cells.quoted(item.cell(0)) + " is a plain value, but the loop reads only keys",
                        "read it as the column `.`, or leave it out with a `filter`");
            }
            return passes;
        } catch (UnlocatedProblem problem) {
            diagnostics.error(loopItem, each, null, problem);
            return false;
        }
    }
}
