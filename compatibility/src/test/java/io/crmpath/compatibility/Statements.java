package io.crmpath.compatibility;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.atlas.json.JSON;
import org.apache.jena.atlas.json.JsonValue;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.atlas.lib.tuple.TupleFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.util.IsoMatcher;

/**
 * What an output file says, regardless of order and layout. RDF is a set of quads. A {@code .json} or {@code .jsonl} file
 * names a remote context, so it is a set of documents instead, in which members and array items have no order.
 *
 * @param ground the documents, or the quads without blank nodes
 * @param withBlankNodes the other quads, which are compared up to the labels of those nodes
 */
record Statements(Set<Object> ground, Set<Tuple<Node>> withBlankNodes) {

    static Statements read(Path file) throws IOException {
        Statements statements = new Statements(new HashSet<>(), new HashSet<>());
        if (file.toString().endsWith(".json")) {
            statements.addDocument(Files.readString(file));
        } else if (file.toString().endsWith(".jsonl")) {
            Files.readAllLines(file).forEach(statements::addDocument);
        } else {
            RDFParser.source(file).checking(false).parse(new StreamRDFBase() {
                @Override
                public void triple(Triple triple) {
                    quad(Quad.create(Quad.defaultGraphNodeGenerated, triple));
                }

                @Override
                public void quad(Quad quad) {
                    statements.addQuad(quad);
                }
            });
        }
        return statements;
    }

    private void addDocument(String json) {
        ground.add(canonical(JSON.parseAny(json)));
    }

    private static String canonical(JsonValue value) {
        if (value.isObject()) {
            return value.getAsObject().entrySet().stream()
                    .map(member -> member.getKey() + ": " + canonical(member.getValue()))
                    .sorted()
                    .collect(joining(", ", "{", "}"));
        }
        return value.isArray()
                ? value.getAsArray().stream()
                        .map(Statements::canonical)
                        .sorted()
                        .collect(joining(", ", "[", "]"))
                : value.toString();
    }

    private void addQuad(Quad quad) {
        if (quad.getGraph().isBlank()
                || quad.getSubject().isBlank()
                || quad.getObject().isBlank()) {
            withBlankNodes.add(
                    TupleFactory.create4(quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getObject()));
        } else {
            ground.add(quad);
        }
    }

    boolean isEmpty() {
        return ground.isEmpty() && withBlankNodes.isEmpty();
    }

    /** The first statements that are lost or new in a later file. Empty if both say the same. */
    List<String> changesIn(Statements later) {
        List<String> changes = new ArrayList<>();
        firstOnlyIn(ground, later.ground).forEach(statement -> changes.add("lost: " + statement));
        firstOnlyIn(later.ground, ground).forEach(statement -> changes.add("new: " + statement));
        if (!IsoMatcher.isomorphicTuples(withBlankNodes, later.withBlankNodes)) {
            changes.add("the statements with blank nodes differ");
        }
        return changes;
    }

    private static List<String> firstOnlyIn(Set<Object> statements, Set<Object> others) {
        return statements.stream()
                .filter(statement -> !others.contains(statement))
                .map(Object::toString)
                .sorted()
                .limit(5)
                .toList();
    }
}
