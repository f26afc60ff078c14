package io.crmpath.output;

import io.crmpath.diagnostic.Internal;
import io.crmpath.model.FieldCollection;
import io.crmpath.model.PathEdge;
import io.crmpath.model.ReferenceModel;
import io.crmpath.model.ValueType;
import io.crmpath.ontology.Namespaces;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the prefixes that are worth declaring for a model's output. */
@Internal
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
                    if (table.fields().stream().anyMatch(field -> field.type() == ValueType.GEOMETRY)) {
                        used.put("geo", Namespaces.GEO);
                    }
                });
        return Collections.unmodifiableMap(used);
    }
}
