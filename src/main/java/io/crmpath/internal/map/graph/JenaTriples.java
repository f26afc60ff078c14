package io.crmpath.internal.map.graph;

import io.crmpath.internal.base.BoundedCache;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.ontology.NodeType;
import io.crmpath.internal.ontology.SchemaTerm;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Converts between a {@link RecordGraph} and Jena's triples, for Jena's sinks and sources alone. */
public final class JenaTriples {
    /** Jena validates each new literal, which is slow for dates, and dates repeat. */
    private static final BoundedCache<String, Node> DATES = new BoundedCache<>();

    private JenaTriples() {}

    /** A new list of the triples, the entity's first. */
    public static List<Triple> of(RecordGraph graph) {
        return of(graph, Integer.MAX_VALUE);
    }

    /** The first triples, up to about the given number. */
    public static List<Triple> of(RecordGraph graph, int limit) {
        @Nullable Node[] made = new Node[graph.nodes().size()];
        List<Triple> triples = new ArrayList<>(Math.min(limit, graph.tripleCount()));
        for (int i = 0; i < graph.subjectCount() && triples.size() < limit; i++) {
            int number = graph.subjectAt(i);
            Node subject = node(graph.nodes(), number, made);
            for (Node type : graph.classes(number).nodes()) {
                triples.add(Triple.create(subject, SchemaTerm.TYPE.node(), type));
            }
            for (int s = graph.first(number); s != RecordGraph.NONE && triples.size() < limit; s = graph.next(s)) {
                triples.add(Triple.create(
                        subject,
                        SchemaTerm.withId(graph.predicate(s)).node(),
                        node(graph.nodes(), graph.object(s), made)));
            }
        }
        return triples;
    }

    private static Node node(NodeTable nodes, int number, @Nullable Node[] made) {
        Node node = made[number];
        if (node == null) {
            NodeType type = nodes.type(number);
            node = type.equals(NodeType.DATE_TIME)
                    ? DATES.get(nodes.text(number), NodeType.DATE_TIME::node)
                    : type.node(nodes.text(number));
            made[number] = node;
        }
        return node;
    }

    /** The graph of a user's triples. The subject of the first is the entity. */
    public static RecordGraph toGraph(Collection<Triple> triples) {
        RecordGraph graph = new RecordGraph(new NodeTable());
        for (Triple triple : triples) {
            int subject = add(triple.getSubject(), graph.nodes());
            SchemaTerm predicate = SchemaTerm.of(triple.getPredicate().getURI());
            if (predicate.equals(SchemaTerm.TYPE) && triple.getObject().isURI()) {
                graph.addClasses(
                        subject, ClassList.of(SchemaTerm.of(triple.getObject().getURI())));
            } else {
                graph.addClasses(subject, ClassList.EMPTY);
                graph.add(subject, predicate.id(), add(triple.getObject(), graph.nodes()));
            }
        }
        return graph;
    }

    private static int add(Node node, NodeTable nodes) {
        nodes.nextText()
                .write(
                        node.isURI()
                                ? node.getURI()
                                : node.isBlank() ? "_:" + node.getBlankNodeLabel() : node.getLiteralLexicalForm());
        return nodes.finish(NodeType.of(node));
    }
}
