package io.crmpath.internal.value;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.TypedCell;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Databases and JSON exports keep a date before 1970 as a negative count, which reads as a year of deep time. */
public final class EpochCounts {
    /** Shorter numbers are likelier years of prehistory than seconds in the last months of 1969. */
    private static final int SHORTEST = "-10000000".length();

    private EpochCounts() {}

    /** The cell of a date field, unchanged. Each number in it that may be such a count is reported. */
    public static @Nullable Object watched(@Nullable Object cell, Consumer<UnlocatedProblem> doubts) {
        if (cell instanceof List<?> items) {
            items.forEach(item -> watched(item, doubts));
        } else if (cell instanceof TypedCell number
                && number.kind() == TypedCell.Kind.NUMBER
                && number.text().length() >= SHORTEST
                && number.text().startsWith("-")
                && !number.text().contains(".")) {
            doubts.accept(UnlocatedProblem.doubt(
                    Code.DOUBTFUL_DATE,
                    number + " is read as a year, but may count seconds or milliseconds before 1970",
                    "convert a count to a date, in SQLite with datetime(x, 'unixepoch'); give a year as the text Y"
                            + number));
        }
        return cell;
    }
}
