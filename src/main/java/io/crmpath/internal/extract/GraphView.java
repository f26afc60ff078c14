package io.crmpath.internal.extract;

import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.value.Value;
import io.crmpath.ontology.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** A graph as the ontology sees it: classes with their ancestors, and properties with their inverses. */
final class GraphView {
    private final Graph graph;
    private final Ontology ontology;
    private final Map<String, Term> terms = new HashMap<>();
    private final Map<Node, Set<Node>> ancestors = new HashMap<>();
    private final Map<Node, Optional<Node>> inverses = new HashMap<>();
    private Predicate<Triple> mayInvert = triple -> false;
    private boolean inverts;

    /** The CRM's one class that only stands for two others. Many graphs give a name those two instead. */
    final Node combined;

    final List<Node> combinedParents;

    /** A triple read from one of its ends. */
    record Link(Node predicate, Node object, Triple triple) {}

    GraphView(Graph graph, Ontology ontology) {
        this.graph = graph;
        this.ontology = ontology;
        this.combined = Plan.node(ontology.resolve("E33_E41"));
        this.combinedParents = List.of(Plan.node(ontology.resolve("E41")), Plan.node(ontology.resolve("E33")));
        ontology.definitions().stream().map(ontology::term).forEach(term -> terms.put(term.iri(), term));
    }

    /** From now on, these triples are also read from their object, by the inverse property. */
    void invert(Predicate<Triple> triples) {
        mayInvert = triples;
        inverts = true;
    }

    List<Link> links(Node subject) {
        List<Link> links = new ArrayList<>();
        graph.find(subject, Node.ANY, Node.ANY)
                .forEach(triple -> links.add(new Link(triple.getPredicate(), triple.getObject(), triple)));
        addCombinedClass(links);
        if (inverts) {
            graph.find(Node.ANY, Node.ANY, subject)
                    .filterKeep(mayInvert)
                    .forEach(triple -> inverse(triple.getPredicate())
                            .filter(inverse -> !graph.contains(subject, inverse, triple.getSubject()))
                            .ifPresent(inverse -> links.add(new Link(inverse, triple.getSubject(), triple))));
        }
        return links;
    }

    /** Each of the two triples is also read as giving the combined class. */
    private void addCombinedClass(List<Link> links) {
        List<Link> parents = links.stream()
                .filter(link -> link.predicate().equals(RDF.Nodes.type) && combinedParents.contains(link.object()))
                .toList();
        if (parents.size() == combinedParents.size()) {
            parents.forEach(link -> links.add(new Link(RDF.Nodes.type, combined, link.triple())));
        }
    }

    Optional<Node> inverse(Node property) {
        return inverses.computeIfAbsent(
                property,
                absent -> Optional.ofNullable(terms.get(property.getURI()))
                        .flatMap(ontology::inverse)
                        .map(Plan::node));
    }

    /** Whether a class is another or lies beneath it, by the ontology or by the graph's own rdfs:subClassOf. */
    boolean isA(Node type, Node ancestor) {
        return type.equals(ancestor)
                || ancestors.computeIfAbsent(type, this::findAncestors).contains(ancestor);
    }

    /** Whether a model wants the combined class, where the graph has only {@code E41}, as most had before there was one. */
    boolean isPlainName(Node type, Node wanted) {
        return wanted.equals(combined) && type.equals(combinedParents.get(0));
    }

    /** Whether anything is known of a class's place in the ontology. */
    boolean isKnown(Node type) {
        return ancestors.computeIfAbsent(type, this::findAncestors).stream()
                .anyMatch(ancestor -> ancestor.isURI() && terms.containsKey(ancestor.getURI()));
    }

    /** The nodes that have all these classes, or classes beneath them. */
    List<Node> instances(List<Node> classes) {
        return graph.stream(Node.ANY, RDF.Nodes.type, Node.ANY)
                .filter(triple -> isA(triple.getObject(), classes.get(0)))
                .map(Triple::getSubject)
                .distinct()
                .filter(node -> classes.stream()
                        .skip(1)
                        .allMatch(wanted -> graph.stream(node, RDF.Nodes.type, Node.ANY)
                                .anyMatch(triple -> isA(triple.getObject(), wanted))))
                .toList();
    }

    boolean hasExactly(Node node, List<Node> classes) {
        return classes.stream().allMatch(type -> graph.contains(node, RDF.Nodes.type, type));
    }

    /** The nodes that link to this one. */
    Stream<Node> referrers(Node node) {
        return graph.stream(Node.ANY, Node.ANY, node).map(Triple::getSubject);
    }

    boolean isLinkedTo(Node node) {
        return graph.contains(Node.ANY, Node.ANY, node);
    }

    /** Whether a term is a model's constant. One that is minted from a label is known by that label, under any base. */
    boolean isConstant(Node term, Value constant) {
        return term.equals(constant.node())
                || (constant.label() != null
                        && !term.isLiteral()
                        && graph.stream(term, RDFS.Nodes.label, Node.ANY)
                                .anyMatch(label -> label.getObject().isLiteral()
                                        && label.getObject()
                                                .getLiteralLexicalForm()
                                                .equalsIgnoreCase(constant.label())));
    }

    private Set<Node> findAncestors(Node type) {
        Set<Node> found = new HashSet<>();
        for (Deque<Node> waiting = new ArrayDeque<>(List.of(type)); !waiting.isEmpty(); ) {
            Node next = waiting.remove();
            if (found.add(next) && next.isURI()) {
                graph.find(next, RDFS.Nodes.subClassOf, Node.ANY).forEach(triple -> waiting.add(triple.getObject()));
                Optional.ofNullable(terms.get(next.getURI())).ifPresent(term -> {
                    ontology.ancestors(term).forEach(ancestor -> found.add(Plan.node(ancestor)));
                    ontology.current(term.toString()).map(Plan::node).ifPresent(waiting::add);
                });
            }
        }
        return found;
    }
}
