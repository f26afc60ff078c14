package io.crmpath.internal.author.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.Mapper;
import io.crmpath.input.Input;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.model.Field;
import io.crmpath.model.ValueType;
import io.crmpath.output.Format;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;

/** An example record with a value for each selected field, and the RDF that it maps to. */
public final class Sample {
    private final Map<String, Object> record = new LinkedHashMap<>();
    private final Mapper mapper;

    public Sample(Selection selection, Mapper mapper) {
        this.mapper = mapper;
        record.put("id", "example");
        List<Slot> slots = selection.slots();
        Set<PlanStep> filled = new HashSet<>();
        for (Slot slot : slots) {
            boolean filledBySubfield = slot.type() == ValueType.COLLECTION
                    && slots.stream()
                            .anyMatch(other -> !other.equals(slot)
                                    && (other.equals(slot.target())
                                            || (other.bound() != null
                                                    && other.last()
                                                            .from()
                                                            .equals(slot.scope().node()))));
            Slot target = slot.target().form() == Slot.Form.COLLECTION
                    ? slot.target().subfields().label()
                    : slot.target();
            // Two fields may lead to the same literal, which takes only one value.
            if (!filledBySubfield && filled.add(target.last())) {
                record.put(target.equals(slot.target()) ? slot.key() : target.key(), value(target));
            }
        }
    }

    public Map<String, Object> record() {
        return Collections.unmodifiableMap(record);
    }

    public String text(Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        mapper.read(Input.of(List.of(record))).format(format).writeTo(out);
        return out.toString(UTF_8);
    }

    /** The triples in the order in which they are written. */
    public List<Triple> triples() {
        List<Triple> triples = new ArrayList<>();
        mapper.expand(record, new StreamRDFBase() {
            @Override
            public void triple(Triple triple) {
                triples.add(triple);
            }
        });
        return triples;
    }

    private static String value(Slot slot) {
        Field field = slot.field();
        if (field != null && field.setValue().isPresent()) {
            return field.setValue().get().value();
        }
        return slot.sample(slot.key().replaceFirst("/content$", ""));
    }
}
