package io.crmpath.internal.analyse.extract;

import io.crmpath.internal.analyse.graph.GraphEdge;
import io.crmpath.internal.analyse.graph.StoredGraph;
import io.crmpath.internal.analyse.graph.Vertex;
import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.model.load.PathRules;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.model.PathEdge;
import io.crmpath.model.ReferenceModel;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.system.G;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.apache.jena.vocabulary.RDFS;

/**
 * The graph that validation sees: the stated triples, the class hierarchy, {@code E33_E41} on each node that has both
 * its superclasses, and inverse links to nodes that occur once, such as a formation that links to its group.
 * Thread-safe.
 */
public final class InferredGraph {
    private final StoredGraph graph;
    private final GraphView view;
    private final BitSet combined;
    private final Graph hierarchy = GraphMemFactory.createDefaultGraphSameTerm();
    private final Map<Node, Set<Node>> superclasses = new ConcurrentHashMap<>();

    public InferredGraph(ReferenceModel model, StoredGraph graph, Graph modelHierarchy) {
        GraphView plain = new GraphView(graph, ModelDetails.of(model).ontology());
        BitSet backwards = new BitSet();
        for (PathEdge edge : model.graph().edges()) {
            if (edge.to() != null
                    && PathRules.occursOnce(edge.property(), edge.to().classes())) {
                plain.inverse(Plan.node(edge.property()))
                        .flatMap(graph::find)
                        .ifPresent(inverse -> backwards.set(inverse.id()));
            }
        }
        this.graph = graph;
        this.view = plain.withInverses(
                        triple -> backwards.get(graph.predicate(triple)) && !graph.isLiteral(graph.object(triple)))
                .orElse(plain);
        this.combined = plain.instances(plain.combinedParents);
        modelHierarchy.find().forEach(hierarchy::add);
        graph.triples(RDFS.Nodes.subClassOf)
                .forEach(triple -> hierarchy.add(
                        graph.node(graph.subject(triple)), RDFS.Nodes.subClassOf, graph.node(graph.object(triple))));
    }

    public boolean hasFewLinks(Vertex subject) {
        return view.hasFewLinks(subject);
    }

    /** The links with the wanted predicates, and possibly others. */
    public List<GraphEdge> links(Vertex subject, Predicate<Node> wanted) {
        List<GraphEdge> links = view.statedLinks(subject, wanted);
        if (combined.get(subject.id())) {
            for (GraphEdge link : links) {
                if (link.isRdfType()) {
                    links.add(view.asCombined(link));
                    break;
                }
            }
        }
        return links;
    }

    /** Whether {@code type} is {@code ancestor} or a subclass of it, by SHACL's rules. */
    public boolean isA(Node type, Node ancestor) {
        Set<Node> cached = superclasses.get(type);
        return (cached == null ? superclasses.computeIfAbsent(type, absent -> G.superClasses(hierarchy, type)) : cached)
                .contains(ancestor);
    }

    /** The instances of a class, including those of its subclasses unless {@code exact} is set. */
    public BitSet instances(Node type, boolean exact) {
        BitSet nodes = view.withClass(own -> exact ? own.equals(type) : isA(own, type));
        if (!exact && isA(view.combinedClass, type)) {
            nodes.or(combined);
        }
        return nodes;
    }

    /** An adapter for Jena's SHACL engine, whose patterns always have a subject unless they ask for subclasses. */
    public Graph forJena() {
        return new GraphBase() {
            @Override
            protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
                if (pattern.getPredicate().equals(RDFS.Nodes.subClassOf)) {
                    return hierarchy.find(pattern);
                }
                if (pattern.getSubject().equals(Node.ANY)) {
                    throw new UnsupportedOperationException("no subject in " + pattern);
                }
                return WrappedIterator.create(graph
                        .find(pattern.getSubject())
                        .map(subject -> links(subject, predicate -> fits(predicate, pattern.getPredicate())))
                        .orElse(List.of())
                        .stream()
                        .filter(link -> fits(link.predicate(), pattern.getPredicate())
                                && fits(link.object(), pattern.getObject()))
                        .map(link -> Triple.create(pattern.getSubject(), link.predicate(), link.object()))
                        .distinct()
                        .iterator());
            }
        };
    }

    private static boolean fits(Node term, Node wanted) {
        return wanted.equals(Node.ANY) || wanted.equals(term);
    }
}
