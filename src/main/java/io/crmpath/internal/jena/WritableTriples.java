package io.crmpath.internal.jena;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.linkedart.LinkedArtContext;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Refuses the triples of a user's graph that a JSON-LD processor would not read back as they are. */
final class WritableTriples {
    private static final Pattern ABSOLUTE =
            Pattern.compile("(?<scheme>[A-Za-z][A-Za-z0-9+.-]*):(?<slashes>//)?[^\\x00-\\x20<>\"{}|\\\\^`]*");

    private WritableTriples() {}

    static void check(Triple triple, Set<Node> blanksOfEarlierGraphs) {
        if (triple.getSubject().isLiteral() || !triple.getPredicate().isURI()) {
            throw refusal(
                    triple, "JSON-LD has no literal as a subject, and only IRIs as properties", "correct the triple");
        }
        for (Node node : List.of(triple.getSubject(), triple.getPredicate(), triple.getObject())) {
            if (node.isURI() || node.isLiteral()) {
                checkIri(node.isURI() ? node.getURI() : node.getLiteralDatatypeURI(), triple);
            } else if (!node.isBlank()) {
                throw refusal(
                        triple,
                        "JSON-LD has no triple terms and no variables",
                        "leave the triple out, or write Turtle");
            } else if (blanksOfEarlierGraphs.contains(node)) {
                throw refusal(
                        triple,
                        "its blank node is in the document of an earlier graph, and cannot span two",
                        "give the node an IRI, or write the union of the graphs");
            }
        }
    }

    private static void checkIri(String iri, Triple triple) {
        Matcher parts = ABSOLUTE.matcher(iri);
        if (!parts.matches()) {
            throw refusal(triple, quote(iri) + " is not an absolute IRI", "correct the IRI");
        }
        if (parts.group("slashes") == null && LinkedArtContext.bundled().isPrefix(parts.group("scheme"))) {
            throw refusal(
                    triple,
                    quote(iri) + " would be read as a prefixed name of the Linked Art context",
                    "write the IRI in full");
        }
    }

    private static CrmPathException refusal(Triple triple, String reason, String hint) {
        return new CrmPathException(Diagnostic.error(
                Code.NOT_IN_LINKED_ART,
                Position.of("graph").inRecord(triple.getSubject().toString()),
                quote(triple.toString(), 300) + " cannot be written: " + reason,
                hint));
    }
}
