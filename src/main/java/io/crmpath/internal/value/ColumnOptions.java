package io.crmpath.internal.value;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.option.Option;
import io.crmpath.internal.base.option.OptionSet;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.date.DateOptions;
import java.util.Map;

/**
 * The options that say how cells are read. A mapping sets them for one column or for all columns; a mapper sets them
 * for all columns.
 */
public final class ColumnOptions {
    public static final OptionSet ALL = new OptionSet(DateOptions.ALL);

    public static final Option<String> SPLIT = ALL.declare(Option.text(
            "split", "S", "The delimiter between the items of a list in a cell.", ColumnOptions::separator));

    public static final Option<String> MISSING =
            ALL.declare(Option.list("missing", "TEXT", "Text that means \"no value\".", Cells::trim));

    public static final Option<DecimalMark> DECIMAL = ALL.declare(Option.choice(
            "decimal",
            "The decimal mark of numbers.",
            Map.of(
                    "point",
                    DecimalMark.POINT,
                    ".",
                    DecimalMark.POINT,
                    "comma",
                    DecimalMark.COMMA,
                    ",",
                    DecimalMark.COMMA)));

    private ColumnOptions() {}

    private static String separator(String text) {
        if (text.isEmpty()) {
            throw new UnlocatedProblem(
                    Code.WRONG_SETTING,
                    "cells cannot be split at nothing",
                    "give the text between the items, such as |");
        }
        return text;
    }
}
