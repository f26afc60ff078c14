package io.crmpath.internal.read.spreadsheet;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A workbook in one of the file formats. Reading a damaged workbook may throw any exception. */
abstract class Workbook implements Closeable {
    record Tab(String name, boolean isVisible) {}

    /** The rows of one sheet. Those without cells may be left out. */
    interface Rows {
        @Nullable
        SheetRow next() throws IOException;
    }

    /** The sheets in their order, which the constructor of each format adds. */
    final List<Tab> tabs = new ArrayList<>();

    private final Closeable file;

    Workbook(Closeable file) {
        this.file = file;
    }

    /**
     * Opens a sheet. Each merged range and link is added to the overlay before the first row that it covers is
     * returned.
     */
    abstract Rows open(int index, Overlay overlay) throws IOException;

    @Override
    public final void close() throws IOException {
        file.close();
    }
}
