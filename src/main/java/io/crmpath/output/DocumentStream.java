package io.crmpath.output;

import io.crmpath.value.InnerNames;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.atlas.io.IO;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** Cuts triples from any source into documents, since only crmpath's own records say where one ends. */
final class DocumentStream extends StreamRDFBase {
    private final OutputStream out;
    private final TextBuffer text = new TextBuffer();
    private final LinkedArtWriter writer = new LinkedArtWriter(text, true);
    private final Map<Node, Set<Triple>> bySubject = new LinkedHashMap<>();
    private Node graph = Quad.defaultGraphIRI;

    DocumentStream(OutputStream out) {
        this.out = out;
    }

    @Override
    public void triple(Triple triple) {
        bySubject
                .computeIfAbsent(triple.getSubject(), subject -> new LinkedHashSet<>())
                .add(triple);
    }

    @Override
    public void quad(Quad quad) {
        if (!quad.getGraph().equals(graph)) {
            writeDocuments();
            graph = quad.getGraph();
        }
        triple(quad.asTriple());
    }

    @Override
    public void finish() {
        writeDocuments();
        IO.flush(out);
    }

    private void writeDocuments() {
        Set<Node> entities = bySubject.containsKey(graph) ? Set.of(graph) : entities();
        Set<Node> written = new HashSet<>();
        entities.forEach(entity -> written.addAll(writeDocument(entity, entities)));
        for (Node subject : bySubject.keySet()) {
            if (!written.contains(subject)) {
                written.addAll(writeDocument(subject, entities));
            }
        }
        bySubject.clear();
    }

    private Set<Node> entities() {
        Set<Node> linked = new HashSet<>();
        Set<Node> owners = new HashSet<>();
        Set<Node> inner = new HashSet<>();
        bySubject.values().stream().flatMap(Set::stream).forEach(triple -> {
            Node subject = triple.getSubject();
            Node object = triple.getObject();
            linked.add(object);
            if (subject.isURI() && object.isURI() && InnerNames.within(subject.getURI(), object.getURI()) != null) {
                owners.add(subject);
            }
        });
        owners.forEach(owner ->
                reach(owner, node -> node.isURI() && InnerNames.within(owner.getURI(), node.getURI()) != null).stream()
                        .skip(1)
                        .forEach(inner::add));
        return bySubject.keySet().stream()
                .filter(subject -> !linked.contains(subject) || (owners.contains(subject) && !inner.contains(subject)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Another entity is only mentioned, with its classes and labels. */
    private Set<Node> writeDocument(Node root, Set<Node> entities) {
        Set<Node> parts = reach(root, node -> !entities.contains(node));
        Set<Node> mentioned = new LinkedHashSet<>();
        parts.stream().flatMap(this::about).forEach(triple -> {
            writer.triple(triple);
            if (!parts.contains(triple.getObject())) {
                mentioned.add(triple.getObject());
            }
        });
        mentioned.stream()
                .flatMap(this::about)
                .filter(triple -> triple.predicateMatches(RDF.Nodes.type) || triple.predicateMatches(RDFS.Nodes.label))
                .forEach(writer::triple);
        writer.endRecord();
        try {
            text.copyTo(out, 0, text.size());
        } catch (IOException e) {
            IO.exception(e);
        }
        text.truncate(0);
        return parts;
    }

    private Set<Node> reach(Node start, Predicate<Node> enter) {
        Set<Node> reached = new LinkedHashSet<>(List.of(start));
        for (Deque<Node> waiting = new ArrayDeque<>(reached); !waiting.isEmpty(); ) {
            about(waiting.remove())
                    .filter(triple -> !triple.getPredicate().equals(RDF.Nodes.type)
                            || !triple.getObject().isURI())
                    .map(Triple::getObject)
                    .filter(object -> bySubject.containsKey(object) && enter.test(object) && reached.add(object))
                    .forEach(waiting::add);
        }
        return reached;
    }

    private Stream<Triple> about(Node subject) {
        return bySubject.getOrDefault(subject, Set.of()).stream();
    }
}
