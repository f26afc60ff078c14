package io.crmpath.internal.base.spool;

import io.crmpath.internal.base.OrderedExecutor;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Adds entries to an index in their order, on the executor's background thread. For the calling thread. */
public final class IndexFeed {
    private final MultiIndex index;
    private final OrderedExecutor executor;
    private List<Map.Entry<String, byte[]>> pending = new ArrayList<>();

    public IndexFeed(MultiIndex index, OrderedExecutor executor) {
        this.index = index;
        this.executor = executor;
    }

    public void add(String key, byte[] value) {
        pending.add(Map.entry(key, value));
    }

    /** Starts adding what is pending. The index has it once the executor is drained. */
    public void flush() {
        if (!pending.isEmpty()) {
            List<Map.Entry<String, byte[]>> entries = pending;
            pending = new ArrayList<>();
            executor.runInBackground(
                    () -> entries.forEach(entry -> index.add(entry.getKey(), ByteBuffer.wrap(entry.getValue()))));
        }
    }
}
