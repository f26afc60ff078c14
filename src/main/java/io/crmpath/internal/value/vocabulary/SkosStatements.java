package io.crmpath.internal.value.vocabulary;

import io.crmpath.diagnostic.Position;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.ontology.rdf.RdfFile;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;

/** The statements about concepts in an RDF file, from any graph. All other statements are discarded during parsing. */
final class SkosStatements extends StreamRDFBase {
    static final String SKOS = "http://www.w3.org/2004/02/skos/core#";
    private static final String XL = "http://www.w3.org/2008/05/skos-xl#";

    /** What a statement says of its subject. */
    enum Role {
        TYPE,
        PREFERRED,
        OTHER_LABEL,
        LITERAL_FORM,
        BROADER,
        NOTE,
        DEPRECATED,
        REPLACED_BY
    }

    private static final Map<String, Role> ROLES = Map.ofEntries(
            Map.entry("http://www.w3.org/1999/02/22-rdf-syntax-ns#type", Role.TYPE),
            Map.entry(SKOS + "prefLabel", Role.PREFERRED),
            Map.entry(XL + "prefLabel", Role.PREFERRED),
            Map.entry(SKOS + "altLabel", Role.OTHER_LABEL),
            Map.entry(XL + "altLabel", Role.OTHER_LABEL),
            Map.entry(SKOS + "hiddenLabel", Role.OTHER_LABEL),
            Map.entry(XL + "hiddenLabel", Role.OTHER_LABEL),
            Map.entry(XL + "literalForm", Role.LITERAL_FORM),
            Map.entry(SKOS + "broader", Role.BROADER),
            Map.entry(SKOS + "scopeNote", Role.NOTE),
            Map.entry(SKOS + "definition", Role.NOTE),
            Map.entry("http://www.w3.org/2002/07/owl#deprecated", Role.DEPRECATED),
            Map.entry("http://purl.org/dc/terms/isReplacedBy", Role.REPLACED_BY));

    private final String file;
    private final Map<Role, Map<Node, List<Node>>> objects = new EnumMap<>(Role.class);
    private int kept;

    private SkosStatements(String file) {
        this.file = file;
    }

    static SkosStatements read(FileSource file) {
        SkosStatements statements = new SkosStatements(file.name());
        RdfFile.parse(file, statements, url -> Optional.empty());
        return statements;
    }

    @Override
    public void quad(Quad quad) {
        triple(quad.asTriple());
    }

    @Override
    public void triple(Triple triple) {
        String property = triple.getPredicate().isURI() ? triple.getPredicate().getURI() : "";
        Role role = ROLES.get(property);
        if (role != null) {
            add(triple.getSubject(), role, triple.getObject());
        } else if (property.equals(SKOS + "narrower")) {
            add(triple.getObject(), Role.BROADER, triple.getSubject());
        }
    }

    private void add(Node subject, Role role, Node object) {
        if (++kept > Limit.VOCABULARY.maximum()) {
            throw Limit.VOCABULARY.exceeded().fatalAt(Position.of(file));
        }
        objects.computeIfAbsent(role, absent -> new HashMap<>())
                .computeIfAbsent(subject, absent -> new ArrayList<>(1))
                .add(object);
    }

    String file() {
        return file;
    }

    Set<Node> subjects(Role role) {
        return objects.getOrDefault(role, Map.of()).keySet();
    }

    List<Node> objects(Node subject, Role role) {
        return objects.getOrDefault(role, Map.of()).getOrDefault(subject, List.of());
    }
}
