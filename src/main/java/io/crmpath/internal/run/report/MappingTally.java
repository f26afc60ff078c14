package io.crmpath.internal.run.report;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.map.expand.ExpandedRecord;
import io.crmpath.internal.map.expand.WrittenValue;
import io.crmpath.internal.map.graph.JenaTriples;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Slot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Statistics on the accepted records of one mapping. Memory use does not grow with the number of records. */
public final class MappingTally {
    /** More than a picture can show. */
    private static final int MAX_EXAMPLE_TRIPLES = 5_000;

    final Plan plan;
    final List<String> inputs;
    final Map<String, FieldUsage> fields = new LinkedHashMap<>();
    long accepted;
    long rejected;
    long filtered;
    long triples;

    private @Nullable Example first;
    private volatile @Nullable Example fullest;
    private volatile @Nullable Example sparsest;

    /** A sample record that the report draws as a graph. */
    record Example(String id, Position position, int fieldCount, List<Triple> triples) {}

    public MappingTally(Plan plan, List<String> inputs) {
        this.plan = plan;
        this.inputs = inputs;
        plan.slots().byKey().values().forEach(this::usageOf);
    }

    private FieldUsage usageOf(Slot slot) {
        return fields.computeIfAbsent(slot.key(), key -> new FieldUsage(slot.title()));
    }

    /** Takes what the tally needs from a record, on a worker. The result counts it, on the calling thread. */
    public Runnable prepare(ExpandedRecord record) {
        List<FieldUsage.Use> uses = new ArrayList<>(record.values().size());
        Set<String> keys = new HashSet<>();
        for (WrittenValue value : record.values()) {
            uses.add(FieldUsage.Use.of(value));
            keys.add(value.keySlot().key());
        }
        // The examples so far are from earlier records, so one that does not beat them now never will.
        Example example = isFullest(keys.size()) || isSparsest(keys.size())
                ? new Example(
                        record.id(),
                        record.position(),
                        keys.size(),
                        JenaTriples.of(record.graph(), MAX_EXAMPLE_TRIPLES))
                : null;
        int tripleCount = record.graph().tripleCount();
        return () -> add(uses, tripleCount, example);
    }

    private void add(List<FieldUsage.Use> uses, int tripleCount, @Nullable Example example) {
        accepted++;
        triples += tripleCount;
        for (FieldUsage.Use use : uses) {
            Slot slot = use.keySlot();
            FieldUsage field = usageOf(slot);
            field.countOnce(accepted);
            if (slot.title().collections() > 0) {
                requireNonNull(fields.get(slot.key().substring(0, slot.key().indexOf('/'))))
                        .countOnce(accepted);
            }
            field.add(use);
        }
        if (example != null) {
            first = first == null ? example : first;
            fullest = isFullest(example.fieldCount) ? example : fullest;
            sparsest = isSparsest(example.fieldCount) ? example : sparsest;
        }
    }

    private boolean isFullest(int fieldCount) {
        Example best = fullest;
        return best == null || fieldCount > best.fieldCount;
    }

    private boolean isSparsest(int fieldCount) {
        Example best = sparsest;
        return best == null || fieldCount < best.fieldCount;
    }

    public void end(long rejectedRecords, long filteredRecords) {
        rejected = rejectedRecords;
        filtered = filteredRecords;
    }

    long read() {
        return accepted + rejected + filtered;
    }

    /** Up to three records, each with the reason why it was chosen. */
    Map<Example, String> examples() {
        Map<Example, String> examples = new LinkedHashMap<>();
        if (first != null) {
            examples.put(first, "The first record");
            examples.putIfAbsent(requireNonNull(fullest), "The record with the most fields");
            examples.putIfAbsent(requireNonNull(sparsest), "The record with the fewest fields");
        }
        return examples;
    }

    /** The fields in model order. A collection's fields follow the field that the collection is attached to. */
    List<FieldUsage> uses() {
        List<String> keys = List.copyOf(fields.keySet());
        return fields.values().stream()
                .sorted(Comparator.comparingInt(
                        use -> keys.indexOf(use.title.key().split("/", 2)[0])))
                .toList();
    }
}
