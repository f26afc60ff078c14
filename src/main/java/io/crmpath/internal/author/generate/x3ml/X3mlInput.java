package io.crmpath.internal.author.generate.x3ml;

import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.model.plan.Key;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.model.plan.Slots;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.cell.TextCell;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes a record as the XML that the X3ML mapping reads. The engine converts nothing, so values are in their final
 * form.
 */
public final class X3mlInput {
    private static final String ABOUT = """
            A sample input for mappings.x3ml. Repeat an element for a further value or occurrence.
            A concept or reference has its whole IRI in "uri". Dates are xsd:dateTime, and geometries WKT.
            """;

    private final X3mlLayout layout;
    private final XmlElement record;
    private final Map<Occurrence, XmlElement> elements = new HashMap<>();

    private record Occurrence(XmlElement parent, Scope scope, int index) {}

    private X3mlInput(X3mlLayout layout, XmlElement record) {
        this.layout = layout;
        this.record = record;
    }

    /** Writes a record, which must have a local id and one text for each key. */
    public static String write(X3mlLayout layout, Map<String, Object> record) {
        XmlElement root = new XmlElement(X3mlLayout.RECORDS);
        X3mlInput input = new X3mlInput(layout, root.child(X3mlLayout.RECORD));
        record.forEach((key, value) -> {
            if (key.equals("id")) {
                input.record.child(X3mlLayout.ID).text(value.toString());
            } else {
                Key parsed = layout.plan().key(key);
                input.add(parsed, parsed.slot(), value.toString());
            }
        });
        return root.document(ABOUT);
    }

    private void add(Key key, Slot slot, String text) {
        Value value = slot.reader().read(new TextCell(text), Options.NONE, warning -> {});
        if (slot.form() == Slot.Form.LITERAL) {
            element(key, slot.scope()).child(layout.name(slot)).text(value.text());
        } else if (slot.form() == Slot.Form.TIMESPAN) {
            Slots parts = slot.subfields();
            Stream.of(parts.begin(), parts.end(), parts.label())
                    .filter(Objects::nonNull)
                    .forEach(part -> add(key, part, text));
        } else if (value.node().isURI()) {
            element(key, slot.scope()).attribute(X3mlLayout.URI, value.text());
            Optional.ofNullable(value.label())
                    .ifPresent(label -> add(key, slot.subfields().label(), label));
        } else {
            add(key, slot.subfields().label(), text);
        }
    }

    private XmlElement element(Key key, Scope scope) {
        if (scope.parent() == null) {
            return record;
        }
        XmlElement parent = element(key, scope.parent());
        int index = scope.depth() > key.depth() ? 1 : Math.max(1, key.indexAt(scope.depth()));
        return elements.computeIfAbsent(
                new Occurrence(parent, scope, index), absent -> parent.child(layout.name(scope)));
    }
}
