package io.crmpath.internal.write.linkedart;

import io.crmpath.internal.ontology.Namespaces;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/**
 * The types and label that a reference to an entity shows.
 *
 * @param label its first label; null if it has none
 * @param name its first name; null if it has none
 */
public record EntitySummary(
        List<Node> types, @Nullable String label, @Nullable String name) {
    private static final Node IDENTIFIED_BY = NodeFactory.createURI(Namespaces.CRM + "P1_is_identified_by");
    private static final Node CONTENT = NodeFactory.createURI(Namespaces.CRM + "P190_has_symbolic_content");

    /** Summarises the subject of the first triple. */
    public static EntitySummary of(List<Triple> triples) {
        Node entity = triples.get(0).getSubject();
        String label = text(triples, entity, RDFS.Nodes.label);
        return new EntitySummary(
                objects(triples, entity, RDF.Nodes.type).toList(),
                label,
                label != null ? null : firstName(triples, entity));
    }

    private static @Nullable String firstName(List<Triple> triples, Node entity) {
        return objects(triples, entity, IDENTIFIED_BY)
                .filter(name -> LinkedArtProfile.typeNames(
                                objects(triples, name, RDF.Nodes.type).toList())
                        .contains("Name"))
                .flatMap(name -> Stream.ofNullable(text(triples, name, CONTENT)))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable String text(List<Triple> triples, Node subject, Node predicate) {
        return objects(triples, subject, predicate)
                .filter(Node::isLiteral)
                .map(Node::getLiteralLexicalForm)
                .findFirst()
                .orElse(null);
    }

    private static Stream<Node> objects(List<Triple> triples, Node subject, Node predicate) {
        return triples.stream()
                .filter(triple -> triple.getPredicate().equals(predicate)
                        && triple.getSubject().equals(subject))
                .map(Triple::getObject);
    }

    /** Merges in the summary from a later record of the same entity. The classes of the first record are kept. */
    public EntitySummary merge(EntitySummary later) {
        return new EntitySummary(types, label != null ? label : later.label, name != null ? name : later.name);
    }

    /** The label, or else the name; null if the entity has neither. */
    public @Nullable String title() {
        return label != null ? label : name;
    }

    /** The triples of a stub document, for an entity about which nothing else is known. */
    public List<DocumentTriple> stubTriples(String iri) {
        Node node = NodeFactory.createURI(iri);
        return Stream.concat(
                        types.stream().map(type -> Triple.create(node, RDF.Nodes.type, type)),
                        Stream.ofNullable(title())
                                .map(title ->
                                        Triple.create(node, RDFS.Nodes.label, NodeFactory.createLiteralString(title))))
                .map(triple -> new DocumentTriple(triple, null))
                .toList();
    }
}
