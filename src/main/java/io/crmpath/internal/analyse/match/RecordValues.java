package io.crmpath.internal.analyse.match;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.map.expand.ExpandedRecord;
import io.crmpath.internal.map.expand.WrittenValue;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.Value;
import java.util.List;

/** What a profile is built from: a copy of a record's values, which outlasts the worker's buffer. */
public record RecordValues(String id, String iri, List<FieldValue> values) {
    /** See {@link WrittenValue}. */
    record FieldValue(Slot slot, Slot keySlot, Value value, String subject, String cell, Position position) {}

    static RecordValues of(ExpandedRecord record) {
        return new RecordValues(
                record.id(),
                record.iri(),
                record.values().stream()
                        .map(value -> new FieldValue(
                                value.slot(),
                                value.keySlot(),
                                value.value(),
                                value.subject(),
                                value.cell(),
                                value.position()))
                        .toList());
    }
}
