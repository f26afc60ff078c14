package io.crmpath.internal.analyse.extract;

import io.crmpath.internal.analyse.graph.GraphEdge;
import io.crmpath.internal.analyse.graph.IntGroups;
import io.crmpath.internal.analyse.graph.StoredGraph;
import io.crmpath.internal.analyse.graph.Vertex;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.value.Value;
import io.crmpath.ontology.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** A graph with inference from the ontology: superclasses and inverse properties. Thread-safe. */
final class GraphView {
    private final StoredGraph graph;
    private final Ontology ontology;
    private final Map<String, Term> terms = new HashMap<>();
    private final Map<Node, Set<Node>> ancestors = new ConcurrentHashMap<>();
    private final Map<Node, Boolean> known = new ConcurrentHashMap<>();
    private final Map<Node, Optional<Node>> inverses = new ConcurrentHashMap<>();
    private final @Nullable IntGroups inverted;

    /**
     * {@code E33_E41}, the only CRM class that merely combines two others. Many graphs type a name with those two
     * instead.
     */
    final Node combinedClass;

    final List<Node> combinedParents;

    GraphView(StoredGraph graph, Ontology ontology) {
        this(graph, ontology, null);
    }

    private GraphView(StoredGraph graph, Ontology ontology, @Nullable IntGroups inverted) {
        this.graph = graph;
        this.ontology = ontology;
        this.inverted = inverted;
        this.combinedClass = Plan.node(ontology.resolve("E33_E41"));
        this.combinedParents = List.of(Plan.node(ontology.resolve("E41")), Plan.node(ontology.resolve("E33")));
        ontology.definitions().stream().map(ontology::term).forEach(term -> terms.put(term.iri(), term));
    }

    /**
     * A view that also reads the selected triples from object to subject, through their inverse properties. Empty if
     * none of the triples has an inverse.
     */
    Optional<GraphView> withInverses(IntPredicate triples) {
        IntPredicate invertible = triple -> triples.test(triple)
                && inverse(graph.node(graph.predicate(triple))).isPresent();
        return IntStream.range(0, graph.size()).anyMatch(invertible)
                ? Optional.of(new GraphView(graph, ontology, graph.byObject(invertible)))
                : Optional.empty();
    }

    /** The links with the wanted predicates and with {@code rdf:type}, and possibly others. */
    List<GraphEdge> links(Vertex subject, Predicate<Node> wanted) {
        List<GraphEdge> links = statedLinks(subject, wanted.or(RDF.Nodes.type::equals));
        addCombinedClass(links);
        return links;
    }

    /** The links with the wanted predicates, and possibly others. The combined class is not inferred. */
    List<GraphEdge> statedLinks(Vertex subject, Predicate<Node> wanted) {
        List<GraphEdge> links = graph.links(subject.id(), wanted);
        if (inverted != null && inverted.size(subject.id()) > 0) {
            Set<List<?>> stated = links.stream()
                    .map(link -> List.of(link.predicate(), link.target().id()))
                    .collect(Collectors.toSet());
            inverted.visit(
                    subject.id(),
                    graph::predicate,
                    id -> wanted.test(inverse(graph.node(id)).orElseThrow()),
                    triple -> {
                        Node inverse =
                                inverse(graph.node(graph.predicate(triple))).orElseThrow();
                        if (wanted.test(inverse) && !stated.contains(List.of(inverse, graph.subject(triple)))) {
                            links.add(new GraphEdge(inverse, graph.vertex(graph.subject(triple)), triple));
                        }
                    });
        }
        return links;
    }

    /** Whether a node has so few links that reading them all is cheap. */
    boolean hasFewLinks(Vertex subject) {
        return graph.hasFewLinks(subject.id()) && (inverted == null || inverted.size(subject.id()) == 0);
    }

    boolean isInverted(GraphEdge link) {
        return link.target().id() != graph.object(link.triple());
    }

    boolean isLinkedTo(Vertex node) {
        return graph.isLinkedTo(node.id());
    }

    /**
     * If the node has both {@code E33} and {@code E41}, adds a link to the combined class for each of the two triples.
     */
    private void addCombinedClass(List<GraphEdge> links) {
        List<GraphEdge> parents = new ArrayList<>(0);
        for (GraphEdge link : links) {
            if (link.isRdfType() && combinedParents.contains(link.object())) {
                parents.add(link);
            }
        }
        if (parents.size() == combinedParents.size()) {
            parents.forEach(link -> links.add(asCombined(link)));
        }
    }

    /** The graph may have no term id for the combined class, so the link keeps the id of the stated class. */
    GraphEdge asCombined(GraphEdge type) {
        return new GraphEdge(RDF.Nodes.type, new Vertex(type.target().id(), combinedClass), type.triple());
    }

    Optional<Node> inverse(Node property) {
        return inverses.computeIfAbsent(
                property,
                absent -> Optional.ofNullable(terms.get(property.getURI()))
                        .flatMap(ontology::inverse)
                        .map(Plan::node));
    }

    /**
     * Whether {@code type} is {@code ancestor} or a subclass of it, by the ontology or the graph's own rdfs:subClassOf.
     */
    boolean isA(Node type, Node ancestor) {
        return type.equals(ancestor) || ancestors(type).contains(ancestor);
    }

    /**
     * Whether the model expects the combined class and the graph has plain {@code E41}, as most graphs did before the
     * combined class existed.
     */
    boolean isPlainName(Node type, Node wanted) {
        return wanted.equals(combinedClass) && type.equals(combinedParents.get(0));
    }

    /** Whether the ontology defines the class or one of its superclasses. */
    boolean isKnown(Node type) {
        Boolean isKnown = known.get(type);
        if (isKnown == null) {
            isKnown = ancestors(type).stream()
                    .anyMatch(ancestor -> ancestor.isURI() && terms.containsKey(ancestor.getURI()));
            known.put(type, isKnown);
        }
        return isKnown;
    }

    /** The nodes that are instances of all these classes, subclasses included. */
    BitSet instances(List<Node> classes) {
        return withAll(classes, this::isA);
    }

    /** The nodes that are direct instances of all these classes. */
    BitSet exactInstances(List<Node> classes) {
        return withAll(classes, Node::equals);
    }

    private BitSet withAll(List<Node> classes, BiPredicate<Node, Node> satisfies) {
        BitSet nodes = withClass(type -> satisfies.test(type, classes.get(0)));
        classes.stream().skip(1).forEach(wanted -> nodes.and(withClass(type -> satisfies.test(type, wanted))));
        return nodes;
    }

    BitSet withClass(Predicate<Node> wanted) {
        BitSet nodes = new BitSet();
        graph.triples(RDF.Nodes.type)
                .filter(triple -> wanted.test(graph.node(graph.object(triple))))
                .forEach(triple -> nodes.set(graph.subject(triple)));
        return nodes;
    }

    /**
     * Whether a term is a model's constant. A constant that is minted from a label is recognised by that label, under
     * any base.
     */
    boolean isConstant(Vertex term, Value constant) {
        return term.node().equals(constant.node())
                || (constant.label() != null
                        && !term.node().isLiteral()
                        && objects(term, RDFS.Nodes.label)
                                .anyMatch(label -> label.isLiteral()
                                        && label.getLiteralLexicalForm().equalsIgnoreCase(constant.label())));
    }

    private Stream<Node> objects(Vertex subject, Node predicate) {
        return graph.links(subject.id(), predicate::equals).stream()
                .filter(link -> link.predicate().equals(predicate))
                .map(GraphEdge::object);
    }

    private Set<Node> ancestors(Node type) {
        Set<Node> found = ancestors.get(type);
        return found == null ? ancestors.computeIfAbsent(type, this::findAncestors) : found;
    }

    private Set<Node> findAncestors(Node type) {
        Set<Node> found = new HashSet<>();
        for (Deque<Node> queue = new ArrayDeque<>(List.of(type)); !queue.isEmpty(); ) {
            Node next = queue.remove();
            if (found.add(next) && next.isURI()) {
                graph.find(next)
                        .ifPresent(
                                stored -> objects(stored, RDFS.Nodes.subClassOf).forEach(queue::add));
                Optional.ofNullable(terms.get(next.getURI())).ifPresent(term -> {
                    ontology.ancestors(term).forEach(ancestor -> found.add(Plan.node(ancestor)));
                    ontology.current(term.toString()).map(Plan::node).ifPresent(queue::add);
                });
            }
        }
        return found;
    }
}
