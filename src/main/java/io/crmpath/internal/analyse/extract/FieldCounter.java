package io.crmpath.internal.analyse.extract;

import io.crmpath.internal.base.spool.IntList;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.model.ValueType;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts the entities that have each field, and lists the entities that have each of the field's first few values. */
public final class FieldCounter {
    private static final int SAMPLES = 3;

    private final StoredRecords records;
    private final Map<String, FieldUsage> usages = new HashMap<>();

    private static final class FieldUsage {
        final Slot slot;

        /** The indices of the records that have each sample value. */
        final Map<String, BitSet> samples = new LinkedHashMap<>();

        long entities;
        int lastRecord = -1;

        FieldUsage(Slot slot) {
            this.slot = slot;
        }

        void add(int record, String value) {
            entities += record == lastRecord ? 0 : 1;
            lastRecord = record;
            if (samples.size() < SAMPLES || samples.containsKey(value)) {
                samples.computeIfAbsent(value, absent -> new BitSet()).set(record);
            }
        }
    }

    /** A lazy list of record ids, since there may be millions. */
    public static final class Ids extends AbstractList<String> {
        private final StoredRecords records;
        private final IntList indices;
        private final int start;
        private final int size;

        private Ids(StoredRecords records, BitSet chosen, IntList indices) {
            this.records = records;
            this.indices = indices;
            this.start = indices.size();
            this.size = chosen.cardinality();
            chosen.stream().forEach(indices::add);
        }

        @Override
        public String get(int index) {
            return records.id(indices.get(start + Objects.checkIndex(index, size)));
        }

        @Override
        public int size() {
            return size;
        }
    }

    public FieldCounter(Plan plan, StoredRecords records) {
        this.records = records;
        plan.slots().byKey().values().forEach(this::usageOf);
        Map<Slot, List<FieldUsage>> countedUnder = new HashMap<>();
        IntStream.range(0, records.size())
                .forEach(record -> records.visitValues(
                        record,
                        (slot, value) -> countedUnder
                                .computeIfAbsent(slot, this::countedUnder)
                                .forEach(usage -> usage.add(record, value))));
    }

    /** A field's key and name, the number of entities that have it, and its first few distinct values. */
    public record Count(String key, String name, long entities, List<String> samples) {}

    /** One sample value of a field, with the ids of all records that have it. */
    public record SampleValue(String key, String value, Ids entities) {}

    public List<Count> counts() {
        return inOrder()
                .map(usage -> new Count(
                        usage.slot.key(),
                        usage.slot.title().name(),
                        usage.entities,
                        List.copyOf(usage.samples.keySet())))
                .toList();
    }

    public List<SampleValue> samples() {
        List<SampleValue> samples = new ArrayList<>();
        try (IntList indices = new IntList()) {
            inOrder()
                    .forEachOrdered(usage -> usage.samples.forEach((value, recordNumbers) -> samples.add(
                            new SampleValue(usage.slot.key(), value, new Ids(records, recordNumbers, indices)))));
        }
        return List.copyOf(samples);
    }

    private Stream<FieldUsage> inOrder() {
        return usages.values().stream().sorted(Comparator.comparing(usage -> usage.slot.order(), Arrays::compare));
    }

    /** A value counts for its own field, and for every collection that encloses the field. */
    private List<FieldUsage> countedUnder(Slot slot) {
        Stream<Slot> collections = slot.scope().chain().stream()
                .filter(scope -> scope.node() != null)
                .flatMap(scope -> Stream.ofNullable(scope.primary()))
                .filter(owner -> owner.type() == ValueType.COLLECTION);
        return Stream.concat(collections, Stream.of(slot)).map(this::usageOf).toList();
    }

    private FieldUsage usageOf(Slot slot) {
        return usages.computeIfAbsent(slot.key(), key -> new FieldUsage(slot));
    }
}
