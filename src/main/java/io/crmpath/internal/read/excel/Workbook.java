package io.crmpath.internal.read.excel;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A workbook in one of the file formats. A damaged one may throw any exception. */
interface Workbook extends Closeable {
    record Tab(String name, boolean isVisible) {}

    /** The rows of one sheet. Those without cells may be left out. */
    interface Rows {
        @Nullable
        SheetRow next() throws IOException;
    }

    List<Tab> tabs();

    /** Starts on a sheet. Each of its merged ranges and links is in the overlay by the time that its first row is given. */
    Rows open(int index, Overlay overlay) throws IOException;
}
