package io.crmpath.internal.run.report;

import io.crmpath.internal.map.expand.WrittenValue;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.Value;
import io.crmpath.model.ValueType;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** How many records use a key, and the years and the concepts of their own that they give for it. */
final class FieldUse {
    private static final int MOST_CONCEPTS = 5_000;
    private static final int MOST_SPELLINGS = 4;

    final Slot.Title title;
    final Years years = new Years();
    /** By IRI, so that labels which are nearly the same stand together. */
    final Map<String, Concept> concepts = new TreeMap<>();

    long records;
    long unlistedConceptUses;
    private long lastRecord;

    static final class Concept {
        final Set<String> labels = new LinkedHashSet<>();
        long uses;
    }

    FieldUse(Slot.Title title) {
        this.title = title;
    }

    /** Counts the record of this number, unless that has been done. */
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
        if (concepts.size() == MOST_CONCEPTS && !concepts.containsKey(iri)) {
            unlistedConceptUses++;
            return;
        }
        Concept concept = concepts.computeIfAbsent(iri, absent -> new Concept());
        concept.uses++;
        if (concept.labels.size() < MOST_SPELLINGS) {
            concept.labels.add(Markup.shortened(label, 200));
        }
    }
}
