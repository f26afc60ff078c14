package io.crmpath.internal.ontology;

import io.crmpath.file.FileSource;
import io.crmpath.internal.ontology.rdf.RdfFile;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Reads the classes and properties that an RDFS or OWL file declares. Imports are not followed. */
public final class OntologyFile {
    private static final String OWL = "http://www.w3.org/2002/07/owl#";
    private static final List<String> CLASS_TYPES = List.of(Namespaces.RDFS + "Class", OWL + "Class");
    private static final List<String> PROPERTY_TYPES = List.of(
            Namespaces.RDF + "Property", OWL + "ObjectProperty", OWL + "DatatypeProperty", OWL + "AnnotationProperty");

    private final Graph graph;
    private final Map<String, String> prefixes;

    private OntologyFile(Graph graph, Map<String, String> prefixes) {
        this.graph = graph;
        this.prefixes = prefixes;
    }

    /** Reads a file. Only terms in the namespaces of the given prefixes are returned. */
    public static List<Definition> read(FileSource file, Map<String, String> prefixes) {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        RdfFile.parse(file, RdfFile.into(graph), url -> Optional.empty());
        OntologyFile reader = new OntologyFile(graph, prefixes);
        return Stream.concat(reader.declared(CLASS_TYPES, true), reader.declared(PROPERTY_TYPES, false))
                .toList();
    }

    private Stream<Definition> declared(List<String> types, boolean isClass) {
        return types.stream()
                .flatMap(type -> graph.stream(Node.ANY, iri(Namespaces.RDF + "type"), iri(type)))
                .map(Triple::getSubject)
                .distinct()
                .flatMap(term -> shorten(term).map(name -> define(term, name, isClass)).stream())
                .sorted(Comparator.comparing(Definition::prefixedName));
    }

    private Definition define(Node term, String name, boolean isClass) {
        int colon = name.indexOf(':');
        boolean literal = graph.contains(term, iri(Namespaces.RDF + "type"), iri(OWL + "DatatypeProperty"));
        Node inverseOf = iri(OWL + "inverseOf");
        Stream<Node> inverses = Stream.concat(
                graph.stream(term, inverseOf, Node.ANY).map(Triple::getObject),
                graph.stream(Node.ANY, inverseOf, term).map(Triple::getSubject));
        return new Definition(
                name.substring(0, colon),
                name.substring(colon + 1),
                isClass,
                objects(term, isClass ? "subClassOf" : "subPropertyOf"),
                first(objects(term, "domain")),
                literal ? Definition.LITERAL : first(objects(term, "range")),
                first(names(inverses)),
                false);
    }

    private List<String> objects(Node term, String rdfsProperty) {
        return names(graph.stream(term, iri(Namespaces.RDFS + rdfsProperty), Node.ANY)
                .map(Triple::getObject));
    }

    private List<String> names(Stream<Node> terms) {
        return terms.flatMap(term -> shorten(term).stream()).distinct().sorted().toList();
    }

    /** The prefixed name of a term; every datatype counts as a literal. */
    private Optional<String> shorten(Node term) {
        if (!term.isURI()) {
            return Optional.empty();
        }
        String iri = term.getURI();
        if (iri.startsWith(Namespaces.XSD) || iri.equals(Namespaces.RDF + "langString")) {
            return Optional.of(Definition.LITERAL);
        }
        return prefixes.entrySet().stream()
                .filter(prefix -> iri.startsWith(prefix.getValue()) && !iri.equals(prefix.getValue()))
                .max(Comparator.comparingInt(prefix -> prefix.getValue().length()))
                .map(prefix ->
                        prefix.getKey() + ":" + iri.substring(prefix.getValue().length()));
    }

    private static @Nullable String first(List<String> names) {
        return names.isEmpty() ? null : names.get(0);
    }

    private static Node iri(String iri) {
        return NodeFactory.createURI(iri);
    }
}
