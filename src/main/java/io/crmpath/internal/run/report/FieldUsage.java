package io.crmpath.internal.run.report;

import io.crmpath.internal.map.expand.WrittenValue;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.Value;
import io.crmpath.model.ValueType;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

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

    static final class Concept {
        final Set<String> labels = new LinkedHashSet<>();
        long uses;
    }

    FieldUsage(Slot.Title title) {
        this.title = title;
    }

    /** Counts the record with this number, and returns false if it was counted already. */
    boolean countOnce(long record) {
        boolean isNew = record != lastRecord;
        lastRecord = record;
        records += isNew ? 1 : 0;
        return isNew;
    }

    void add(WrittenValue written) {
        Value value = written.value();
        if (value.moment() != null) {
            years.add(value.moment().year(), written, lastRecord);
        } else if (value.label() != null && written.slot().type() == ValueType.CONCEPT) {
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
