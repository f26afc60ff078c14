package io.crmpath.internal.read.spill;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.spool.Spool;

/** A FIFO queue of cells that spills to disk, so its size is unlimited. */
public final class CellQueue implements AutoCloseable {
    private final CellEncoder encoder = new CellEncoder();
    private Spool spool = new Spool();
    private long next;

    public boolean isEmpty() {
        return next == spool.end();
    }

    public void add(Object cell) {
        spool.append(encoder.encode(cell));
    }

    public Object remove() {
        Object cell = requireNonNull(CellDecoder.decode(spool.block(next)));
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
