package io.crmpath.internal.read.spill;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.io.ByteReader;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.spool.Spool;
import io.crmpath.internal.value.cell.Cell;

/** A FIFO queue of cells that spills to disk, so its size is unlimited. */
public final class CellQueue implements AutoCloseable {
    private final ByteWriter buffer = new ByteWriter();
    private Spool spool = new Spool();
    private long next;

    public boolean isEmpty() {
        return next == spool.end();
    }

    public void add(Cell cell) {
        buffer.truncate(0);
        CellCodec.write(cell, buffer);
        spool.append(buffer.asBuffer());
    }

    public Cell remove() {
        Cell cell =
                requireNonNull(CellCodec.read(new ByteReader(spool.block(next).array())));

        next = spool.addressAfter(next);
        if (isEmpty() && spool.hasFile()) {
            spool.close();
            spool = new Spool();
            next = 0;
        }
        return cell;
    }

    @Override
    public void close() {
        spool.close();
    }
}
