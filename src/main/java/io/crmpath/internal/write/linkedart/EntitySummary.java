package io.crmpath.internal.write.linkedart;

import static io.crmpath.internal.map.graph.RecordGraph.NONE;

import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.ontology.SchemaTerm;
import io.crmpath.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The classes and label that a reference to an entity shows.
 *
 * @param label its first label; null if it has none
 * @param name its first name; null if it has none, or has a label
 */
public record EntitySummary(
        ClassList classes, @Nullable String label, @Nullable String name) {
    private static final SchemaTerm IDENTIFIED_BY = SchemaTerm.of(Namespaces.CRM + "P1_is_identified_by");
    private static final SchemaTerm CONTENT = SchemaTerm.of(Namespaces.CRM + "P190_has_symbolic_content");
    private static final SchemaTerm NAME = SchemaTerm.of(Namespaces.CRM + "E33_E41_Linguistic_Appellation");

    public static EntitySummary of(RecordGraph graph) {
        int label = literal(graph, graph.entity(), SchemaTerm.LABEL);
        int name = label == NONE ? firstName(graph) : NONE;
        return new EntitySummary(
                graph.classes(graph.entity()),
                label == NONE ? null : graph.nodes().text(label),
                name == NONE ? null : graph.nodes().text(name));
    }

    /** The node that is the entity's label, or else its first name, or else its IRI. */
    static int titleNode(RecordGraph graph) {
        int title = literal(graph, graph.entity(), SchemaTerm.LABEL);
        title = title == NONE ? firstName(graph) : title;
        return title == NONE ? graph.entity() : title;
    }

    private static int firstName(RecordGraph graph) {
        for (int s = graph.first(graph.entity()); s != NONE; s = graph.next(s)) {
            int name = graph.object(s);
            if (graph.predicate(s) == IDENTIFIED_BY.id()
                    && graph.classes(name).terms().contains(NAME)
                    && literal(graph, name, CONTENT) != NONE) {
                return literal(graph, name, CONTENT);
            }
        }
        return NONE;
    }

    /** The first literal of a node's property, or {@link RecordGraph#NONE}. */
    static int literal(RecordGraph graph, int node, SchemaTerm property) {
        for (int s = graph.first(node); s != NONE; s = graph.next(s)) {
            if (graph.predicate(s) == property.id()
                    && graph.nodes().type(graph.object(s)).isLiteral()) {
                return graph.object(s);
            }
        }
        return NONE;
    }

    /** Merges in the summary from a later record of the same entity. The classes of the first record are kept. */
    public EntitySummary merge(EntitySummary later) {
        return new EntitySummary(classes, label != null ? label : later.label, name != null ? name : later.name);
    }

    /** The label, or else the name; null if the entity has neither. */
    public @Nullable String title() {
        return label != null ? label : name;
    }

    /** The triples of a stub document, for an entity about which nothing else is known. */
    public RecordGraph stub(String iri) {
        RecordGraph graph = new RecordGraph(new NodeTable());
        int entity = graph.nodes().add(Value.iri(iri));
        graph.addClasses(entity, classes);
        String title = title();
        if (title != null) {
            graph.add(entity, SchemaTerm.LABEL.id(), graph.nodes().add(Value.string(title)));
        }
        return graph;
    }
}
