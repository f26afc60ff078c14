package io.crmpath.internal.map.source;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.Infinity;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.TypedCell;
import io.crmpath.internal.value.date.Bound;
import org.jspecify.annotations.Nullable;

/** Removes {@code infinity} from the cell for an end, and {@code -infinity} from the cell for a beginning. */
public final class OpenBounds {
    private OpenBounds() {}

    /**
     * The cell without its open bounds, normalised as by {@link Cells#normalise}. Infinity as text counts too, since
     * exports and rejects files are untyped.
     *
     * @throws UnlocatedProblem for an infinity on the wrong side of the time-span
     */
    public static @Nullable Cell remove(@Nullable Cell cell, Bound bound) {
        if (cell instanceof ListCell) {
            return Cells.normalise(Cells.mapValues(cell, item -> remove(item, bound)));
        }
        if (cell == null) {
            return null;
        }
        TypedCell infinity = Infinity.named(cell.toString());
        if (infinity == null) {
            return cell;
        }
        boolean end = bound == Bound.BEGIN_OF_THE_END || bound == Bound.END_OF_THE_END;
        if (infinity.equals(end ? Infinity.FUTURE : Infinity.PAST)) {
            return null;
        }
        throw new UnlocatedProblem(
                        Code.OPEN_DATE,
                        quote(infinity.text()) + " cannot be " + (end ? "an end" : "a beginning"),
                        "give it to the other bound, or name it under `missing`")
                .from(cell.origin());
    }
}
