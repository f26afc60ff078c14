package io.crmpath.internal.value.cell;

import org.jspecify.annotations.Nullable;

/**
 * A value as a reader gives it. An absent value is null. A workbook also gives {@link SheetCell}s, which binding turns
 * into one of the other kinds. {@link Cells} has the operations on cells.
 */
public sealed interface Cell permits ScalarCell, ListCell, ObjectCell {
    /**
     * Where the value was read; null for a cell of the row itself, which is where its source's locator points. The
     * origin takes no part in equality.
     */
    @Nullable
    Origin origin();

    /** A copy with another origin. */
    Cell withOrigin(@Nullable Origin origin);
}
