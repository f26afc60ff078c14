package io.crmpath.internal.run.report;

import io.crmpath.internal.map.expand.WrittenValue;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.date.Moment;
import io.crmpath.model.ValueType;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Statistics on one key: how many records use it, the years of its dates, and the concepts minted from its labels. */
final class FieldUsage {
    private static final int MAX_CONCEPTS = 5_000;
    private static final int MAX_SPELLINGS = 4;

    final Slot.Title title;
    final Years years = new Years();
    /** Sorted by IRI, so that similar labels are adjacent. */
    final Map<String, Concept> concepts = new TreeMap<>();

    long records;
    long unlistedConceptUses;
    private long lastRecord;

    /** One value of a record. Only a date has its cell and position, for the examples of its year. */
    record Use(Slot keySlot, Value value, boolean isConcept, Years.@Nullable Example date) {
        static Use of(WrittenValue value) {
            Moment moment = value.value().moment();
            return new Use(
                    value.keySlot(),
                    value.value(),
                    value.slot().type() == ValueType.CONCEPT,
                    moment == null ? null : new Years.Example(moment.year(), value.cell(), value.position()));
        }
    }

    static final class Concept {
        final Set<String> labels = new LinkedHashSet<>();
        long uses;
    }

    FieldUsage(Slot.Title title) {
        this.title = title;
    }

    /** Counts the record with this number, unless it was counted already. */
    void countOnce(long record) {
        records += record != lastRecord ? 1 : 0;
        lastRecord = record;
    }

    void add(Use use) {
        Value value = use.value;
        if (use.date != null) {
            years.add(use.date, lastRecord);
        } else if (value.label() != null && use.isConcept) {
            addConcept(value.text(), value.label());
        }
    }

    private void addConcept(String iri, String label) {
        if (concepts.size() == MAX_CONCEPTS && !concepts.containsKey(iri)) {
            unlistedConceptUses++;
            return;
        }
        Concept concept = concepts.computeIfAbsent(iri, absent -> new Concept());
        concept.uses++;
        if (concept.labels.size() < MAX_SPELLINGS) {
            concept.labels.add(Markup.shortened(label, 200));
        }
    }
}
