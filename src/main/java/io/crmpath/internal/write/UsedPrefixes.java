package io.crmpath.internal.write;

import io.crmpath.internal.model.load.ValueKinds;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.model.FieldCollection;
import io.crmpath.model.PathEdge;
import io.crmpath.model.ReferenceModel;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the prefixes that are worth declaring for a model's output. */
public final class UsedPrefixes {
    private UsedPrefixes() {}

    public static Map<String, String> of(ReferenceModel model) {
        Map<String, String> used =
                new TreeMap<>(Map.of("rdfs", Namespaces.RDFS, "xsd", Namespaces.XSD, "aat", Namespaces.AAT));
        Stream.concat(
                        Stream.of(model.table()),
                        model.collections().values().stream().map(FieldCollection::table))
                .forEach(table -> {
                    Stream.concat(
                                    table.graph().edges().stream().map(PathEdge::property),
                                    table.graph().nodes().stream().flatMap(node -> node.classes().stream()))
                            .filter(term -> model.prefixes().containsKey(term.prefix()))
                            .forEach(term -> used.put(term.prefix(), term.namespace()));
                    table.fields()
                            .forEach(field ->
                                    used.putAll(ValueKinds.of(field.type()).prefixes()));
                });
        return Collections.unmodifiableMap(used);
    }
}
