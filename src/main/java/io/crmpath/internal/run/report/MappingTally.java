package io.crmpath.internal.run.report;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.map.expand.WrittenValue;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Slot;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Statistics on the accepted records of one mapping. Memory use does not grow with the number of records. */
public final class MappingTally {
    final Plan plan;
    final List<String> inputs;
    final Map<String, FieldUsage> fields = new LinkedHashMap<>();
    long accepted;
    long rejected;
    long filtered;
    long triples;

    private @Nullable Example first;
    private @Nullable Example fullest;
    private @Nullable Example sparsest;

    /** A sample record that the report draws as a graph. */
    record Example(String id, Position position, int fieldCount, List<Triple> triples) {}

    public MappingTally(Plan plan, List<String> inputs) {
        this.plan = plan;
        this.inputs = inputs;
        plan.slots().byKey().values().forEach(this::use);
    }

    private FieldUsage use(Slot slot) {
        return fields.computeIfAbsent(slot.key(), key -> new FieldUsage(slot.title()));
    }

    public void add(RecordGraph record) {
        accepted++;
        triples += record.size();
        int used = 0;
        for (WrittenValue value : record.values()) {
            Slot slot = value.keySlot();
            FieldUsage use = use(slot);
            used += use.countOnce(accepted) ? 1 : 0;
            if (slot.title().collections() > 0) {
                requireNonNull(fields.get(slot.key().substring(0, slot.key().indexOf('/'))))
                        .countOnce(accepted);
            }
            use.add(value);
        }
        updateExamples(record, used);
    }

    private void updateExamples(RecordGraph record, int used) {
        boolean isFullest = fullest == null || used > fullest.fieldCount();
        boolean isSparsest = sparsest == null || used < sparsest.fieldCount();
        if (isFullest || isSparsest) {
            Example example = new Example(record.id(), record.position(), used, record.triples());
            first = first == null ? example : first;
            fullest = isFullest ? example : fullest;
            sparsest = isSparsest ? example : sparsest;
        }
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
