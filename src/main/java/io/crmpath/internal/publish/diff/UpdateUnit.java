package io.crmpath.internal.publish.diff;

import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;

/**
 * What an update replaces as a whole: a named graph, or the triples of the default graph that have one subject.
 *
 * @param term how SPARQL names it: {@code GRAPH <iri>} or {@code <iri>}
 */
public record UpdateUnit(String term) {
    private static final String GRAPH = "GRAPH ";

    static UpdateUnit graph(String iri) {
        return new UpdateUnit(GRAPH + iri);
    }

    static UpdateUnit subject(String iri) {
        return new UpdateUnit(iri);
    }

    /**
     * The operation that removes this unit. It names no literal, since a store may have normalised the literal's form.
     */
    String removal() {
        return isGraph() ? "DROP SILENT " + term : "DELETE WHERE { " + term + " ?p ?o }";
    }

    /**
     * Whether a statement may survive the {@link #removal} of its entity, and so must be deleted explicitly. TDB2 finds
     * the decimal {@code 4.50} as {@code 4.5}, and then fails to delete it. Dropping a whole graph is not affected.
     */
    public static boolean survivesRemoval(Quad quad) {
        Node object = quad.getObject();
        return quad.isDefaultGraph()
                && object.isLiteral()
                && object.getLiteralDatatype().equals(XSDDatatype.XSDdecimal);
    }

    /** Some of this unit's triples, as {@code INSERT DATA} and {@code DELETE DATA} take them. */
    String data(Iterable<String> triples) {
        String block = "{ " + String.join(" . ", triples) + " }";
        return isGraph() ? "{ " + term + " " + block + " }" : block;
    }

    private boolean isGraph() {
        return term.startsWith(GRAPH);
    }
}
