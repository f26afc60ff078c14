package io.crmpath.internal.value;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.TypedCell;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Warns of epoch timestamps in date fields. Databases and JSON exports store a date before 1970 as a negative
 * timestamp, which would be read as a prehistoric year.
 */
public final class EpochTimestamps {
    /** A shorter number is more likely a prehistoric year than a timestamp in the last months of 1969. */
    private static final int MIN_LENGTH = "-10000000".length();

    private EpochTimestamps() {}

    /** Warns of each number in a date cell that may be a negative epoch timestamp, and returns the cell unchanged. */
    public static @Nullable Cell warnOfTimestamps(@Nullable Cell cell, Consumer<UnlocatedProblem> warnings) {
        if (cell instanceof ListCell list) {
            list.items().forEach(item -> warnOfTimestamps(item, warnings));
        } else if (cell instanceof TypedCell number
                && number.kind() == TypedCell.Kind.NUMBER
                && number.text().length() >= MIN_LENGTH
                && number.text().startsWith("-")
                && !number.text().contains(".")) {
            warnings.accept(UnlocatedProblem.warning(
                            Code.DOUBTFUL_DATE,
                            number + " is read as a year, but may count seconds or milliseconds before 1970",
                            "convert a count to a date, in SQLite with datetime(x, 'unixepoch'); give a year as the text Y"
                                    + number)
                    .from(number.origin()));
        }
        return cell;
    }
}
