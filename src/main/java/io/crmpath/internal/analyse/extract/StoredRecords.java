package io.crmpath.internal.analyse.extract;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.io.ByteReader;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.spool.BlockList;
import io.crmpath.internal.base.spool.IntList;
import io.crmpath.internal.model.plan.Slot;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Off-heap storage for the records found in a graph. Immutable and thread-safe once closed. */
public final class StoredRecords implements AutoCloseable {
    private static final String NAMED = "0";
    private static final String BLANK = "1";

    /** An entity as it is stored. */
    record Entry(boolean isBlank, ByteBuffer sortKey, ByteBuffer cells, ByteBuffer values) {}

    /** A key of the records, with numbers that sort the keys by field and occurrence. */
    @SuppressWarnings("ArrayRecordComponent") // Only its order is compared.
    private record Column(String key, Slot slot, int[] order) implements Comparable<Column> {
        @Override
        public int compareTo(Column other) {
            return Arrays.compare(order, other.order);
        }
    }

    // Each record has a block in all three lists. In cells and values, keys alternate with their texts.
    private final BlockList sortKeys = new BlockList();
    private final BlockList cells = new BlockList();
    private final BlockList values = new BlockList();

    private final Map<String, Column> columns = new ConcurrentHashMap<>();
    private final Map<String, Slot> slots = new ConcurrentHashMap<>();
    private int blankCount;
    private @Nullable IntList order;

    /**
     * Encodes an entity, which the caller must then pass to {@link #add}. Thread-safe.
     *
     * @param id null for a blank node
     * @param needed the values that the record must state
     * @param found all values found, including set values
     */
    Entry prepare(@Nullable String id, List<RecordBuilder.Cell> needed, List<NodeBinding.FoundValue> found) {
        List<Map.Entry<Column, String>> sorted = new ArrayList<>();
        needed.forEach(cell -> sorted.add(Map.entry(column(cell), cell.text())));
        sorted.sort(Map.Entry.comparingByKey());
        List<String> keyed = new ArrayList<>();
        sorted.forEach(cell -> Collections.addAll(keyed, cell.getKey().key, cell.getValue()));
        List<String> all = new ArrayList<>();
        for (NodeBinding.FoundValue value : found) {
            slots.computeIfAbsent(value.slot().key(), absent -> value.slot());
            Collections.addAll(all, value.slot().key(), value.text());
        }
        return new Entry(
                id == null, encode(List.of(id == null ? BLANK + needed : NAMED + id)), encode(keyed), encode(all));
    }

    private static ByteBuffer encode(List<String> texts) {
        ByteWriter out = new ByteWriter();
        texts.forEach(out::writeText);
        return out.asBuffer();
    }

    void add(Entry entry) {
        blankCount += entry.isBlank ? 1 : 0;
        sortKeys.add(entry.sortKey);
        cells.add(entry.cells);
        values.add(entry.values);
    }

    private Column column(RecordBuilder.Cell cell) {
        return columns.computeIfAbsent(
                cell.key(),
                key -> new Column(
                        key,
                        cell.slot(),
                        cell.order().stream().mapToInt(Integer::intValue).toArray()));
    }

    public int size() {
        return sortKeys.size();
    }

    /** How many entities are blank nodes. They come last. */
    public int blankCount() {
        return blankCount;
    }

    /** The keys that any record has, by field and occurrence. */
    public List<String> keys() {
        return columns.values().stream().sorted().map(Column::key).toList();
    }

    /** The id of the record at an index. The records are sorted by it. */
    public String id(int index) {
        int named = size() - blankCount;
        return index < named ? sortKey(number(index)).substring(NAMED.length()) : "_:entity" + (index - named + 1);
    }

    public Map<String, Object> record(int index) {
        Map<String, Object> record = new LinkedHashMap<>();
        record.put("id", id(index));
        visit(
                cells,
                index,
                (key, text) -> record.put(
                        key, requireNonNull(columns.get(key)).slot.kind().extracted(text)));
        return Collections.unmodifiableMap(record);
    }

    /** Visits all values found for an entity, including set values. */
    public void visitValues(int index, BiConsumer<Slot, String> visitor) {
        visit(values, index, (key, text) -> visitor.accept(requireNonNull(slots.get(key)), text));
    }

    private void visit(BlockList blocks, int index, BiConsumer<String, String> visitor) {
        for (ByteReader in = new ByteReader(blocks.get(number(index)).array()); in.hasMore(); ) {
            visitor.accept(in.readText(), in.readText());
        }
    }

    private synchronized int number(int index) {
        if (order == null) {
            order = IntList.sorted(IntStream.range(0, size()), this::sortKey);
        }
        return order.get(Objects.checkIndex(index, size()));
    }

    private String sortKey(int number) {
        return new ByteReader(sortKeys.get(number).array()).readText();
    }

    @Override
    public void close() {
        try (cells;
                values) {
            sortKeys.close();
        }
    }
}
