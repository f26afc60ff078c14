package io.crmpath.internal.write.jenalang;

import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.io.UserStreams;
import io.crmpath.internal.map.graph.JenaTriples;
import io.crmpath.internal.value.iri.InnerIris;
import io.crmpath.internal.write.jsonld.LinkedArtWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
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
import org.jspecify.annotations.Nullable;

/**
 * Splits an arbitrary stream of triples into Linked Art documents. Unlike crmpath's own records, such a stream does not
 * mark where a document ends.
 */
public final class DocumentStream extends StreamRDFBase {
    private final OutputStream out;
    private final ByteWriter text = new ByteWriter();
    private final LinkedArtWriter writer = new LinkedArtWriter(true);
    private final Map<Node, Set<Triple>> bySubject = new LinkedHashMap<>();
    private final Map<Node, List<Triple>> toBlank = new HashMap<>();
    private final Set<Triple> writtenWithBlank = new HashSet<>();
    private final Set<Node> blanksOfEarlierGraphs = new HashSet<>();
    private Node graph = Quad.defaultGraphIRI;

    public DocumentStream(OutputStream out) {
        this.out = out;
    }

    @Override
    public void triple(Triple triple) {
        WritableTriples.check(triple, blanksOfEarlierGraphs);
        if (triple.getObject().isBlank()) {
            toBlank.computeIfAbsent(triple.getObject(), blank -> new ArrayList<>())
                    .add(triple);
        }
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
        try {
            UserStreams.flush(out);
        } catch (IOException e) {
            IO.exception(e);
        }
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
        blanksOfEarlierGraphs.addAll(toBlank.keySet());
        bySubject.keySet().stream().filter(Node::isBlank).forEach(blanksOfEarlierGraphs::add);
        bySubject.clear();
        toBlank.clear();
        writtenWithBlank.clear();
    }

    private Set<Node> entities() {
        Set<Node> linked = new HashSet<>();
        Set<Node> owners = new HashSet<>();
        Set<Node> inner = new HashSet<>();
        bySubject.values().stream().flatMap(Set::stream).forEach(triple -> {
            Node subject = triple.getSubject();
            Node object = triple.getObject();
            linked.add(object);
            if (subject.isURI() && object.isURI() && InnerIris.within(subject.getURI(), object.getURI()) != null) {
                owners.add(subject);
            }
        });
        owners.forEach(owner ->
                reachable(owner, node -> node.isURI() && InnerIris.within(owner.getURI(), node.getURI()) != null)
                        .stream()
                        .skip(1)
                        .forEach(inner::add));
        return bySubject.keySet().stream()
                .filter(subject -> !linked.contains(subject) || (owners.contains(subject) && !inner.contains(subject)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /**
     * Writes the root and the nodes nested in it, and returns them. Another entity is only referenced, with its classes
     * and labels.
     */
    private Set<Node> writeDocument(Node root, Set<Node> entities) {
        Set<Node> parts = new LinkedHashSet<>(List.of(root));
        Set<Triple> triples = new LinkedHashSet<>();
        for (Deque<Node> queue = new ArrayDeque<>(parts); !queue.isEmpty(); ) {
            Node part = queue.remove();
            for (Triple triple : Stream.concat(about(part), toBlank.getOrDefault(part, List.of()).stream())
                    .toList()) {
                if (hasBlank(triple) && !writtenWithBlank.add(triple)) {
                    continue;
                }
                triples.add(triple);
                Stream.of(triple.getSubject(), triple.getObject())
                        .filter(node -> node.isBlank()
                                || (node.equals(linked(triple))
                                        && bySubject.containsKey(node)
                                        && !entities.contains(node)))
                        .filter(parts::add)
                        .forEach(queue::add);
            }
        }
        List<Triple> mentions = triples.stream()
                .map(Triple::getObject)
                .filter(object -> !parts.contains(object))
                .distinct()
                .flatMap(this::about)
                .filter(triple -> !hasBlank(triple)
                        && (triple.predicateMatches(RDF.Nodes.type) || triple.predicateMatches(RDFS.Nodes.label)))
                .toList();
        triples.addAll(mentions);
        if (!triples.isEmpty()) {
            writer.write(JenaTriples.toGraph(triples), text, nothingIsLeftOut -> {});
        }
        try {
            out.write(text.array(), 0, text.size());
        } catch (IOException e) {
            IO.exception(e);
        }
        text.truncate(0);
        return parts;
    }

    /** The object of a triple, as a link to follow; null if it only names a class. */
    private static @Nullable Node linked(Triple triple) {
        return triple.predicateMatches(RDF.Nodes.type) && triple.getObject().isURI() ? null : triple.getObject();
    }

    private static boolean hasBlank(Triple triple) {
        return triple.getSubject().isBlank() || triple.getObject().isBlank();
    }

    private Set<Node> reachable(Node start, Predicate<Node> enter) {
        Set<Node> reached = new LinkedHashSet<>(List.of(start));
        for (Deque<Node> queue = new ArrayDeque<>(reached); !queue.isEmpty(); ) {
            about(queue.remove())
                    .flatMap(triple -> Stream.ofNullable(linked(triple)))
                    .filter(object -> bySubject.containsKey(object) && enter.test(object) && reached.add(object))
                    .forEach(queue::add);
        }
        return reached;
    }

    private Stream<Triple> about(Node subject) {
        return bySubject.getOrDefault(subject, Set.of()).stream();
    }
}
