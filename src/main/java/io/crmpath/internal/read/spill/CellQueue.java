package io.crmpath.internal.read.spill;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.spool.Spool;
import io.crmpath.internal.value.cell.Cell;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A FIFO queue of cells that spills to disk, so its size is unlimited. */
public final class CellQueue implements AutoCloseable {
    private final CellEncoder encoder = new CellEncoder();
    private Spool spool = new Spool();
    private long next;

    public boolean isEmpty() {
        return next == spool.end();
    }

    public void add(Cell cell) {
        spool.append(encoder.encode(cell));
    }

    public void addTexts(List<? extends @Nullable String> texts) {
        spool.append(encoder.encodeTexts(texts));
    }

    public Cell remove() {
        Cell cell = requireNonNull(CellDecoder.decode(spool.block(next)));
        advance();
        return cell;
    }

    /** Removes what {@link #addTexts} added. */
    public List<@Nullable String> removeTexts() {
        List<@Nullable String> texts = CellDecoder.decodeTexts(spool.block(next));
        advance();
        return texts;
    }

    private void advance() {
        next = spool.addressAfter(next);
        if (isEmpty() && spool.hasFile()) {
            spool.close();
            spool = new Spool();
            next = 0;
        }
    }

    @Override
    public void close() {
        spool.close();
    }
}
