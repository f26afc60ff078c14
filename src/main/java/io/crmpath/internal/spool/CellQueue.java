package io.crmpath.internal.spool;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** Holds back any number of cells. It is filled and then emptied whole, as often as need be. */
public final class CellQueue implements AutoCloseable {
    private final CellEncoder encoder = new CellEncoder();

    /** Where the spool left a gap: from the end of one cell to the start of the next. */
    private final Map<Long, Long> gaps = new HashMap<>();

    private Spool spool = new Spool();
    private long size;
    private long next;
    private boolean emptying;

    public boolean isEmpty() {
        return size == 0;
    }

    public void add(Object cell) {
        if (emptying) {
            throw new IllegalStateException("the queue is being emptied");
        }
        ByteBuffer bytes = encoder.encode(cell);
        int length = bytes.remaining();
        long address = spool.append(bytes);
        if (address != next) {
            gaps.put(next, address);
        }
        next = address + length;
        size++;
    }

    public Object remove() {
        if (!emptying) {
            spool.seal();
            emptying = true;
            next = 0;
        }
        next = gaps.getOrDefault(next, next);
        ByteBuffer bytes = spool.from(next);
        Object cell = requireNonNull(CellDecoder.decode(bytes));
        next += bytes.position();
        if (--size == 0) {
            spool.close();
            spool = new Spool();
            gaps.clear();
            emptying = false;
            next = 0;
        }
        return cell;
    }

    @Override
    public void close() {
        spool.close();
    }
}
