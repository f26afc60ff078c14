package io.crmpath.internal.write.jenalang;

import static io.crmpath.internal.base.text.MessageText.quote;

import com.apicatalog.jsonld.lang.LanguageTag;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnnamedLibraries;
import io.crmpath.internal.write.linkedart.LinkedArtContext;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Rejects the triples of a user's graph that a JSON-LD processor would not read back unchanged. */
final class WritableTriples {
    private static final Pattern ABSOLUTE =
            Pattern.compile("(?<scheme>[A-Za-z][A-Za-z0-9+.-]*):(?<slashes>//)?[^\\x00-\\x20<>\"{}|\\\\^`]*");

    static {
        UnnamedLibraries.makeReadable();
    }

    private WritableTriples() {}

    static void check(Triple triple, Set<Node> blanksOfEarlierGraphs) {
        if (triple.getSubject().isLiteral() || !triple.getPredicate().isURI()) {
            throw unwritable(
                    triple, "JSON-LD has no literal as a subject, and only IRIs as properties", "correct the triple");
        }
        if (triple.getObject().isLiteral()) {
            checkLiteral(triple.getObject(), triple);
        }
        for (Node node : List.of(triple.getSubject(), triple.getPredicate(), triple.getObject())) {
            if (node.isURI() || node.isLiteral()) {
                checkIri(node.isURI() ? node.getURI() : node.getLiteralDatatypeURI(), triple);
            } else if (!node.isBlank()) {
                throw unwritable(
                        triple,
                        "JSON-LD has no triple terms and no variables",
                        "leave the triple out, or write Turtle");
            } else if (blanksOfEarlierGraphs.contains(node)) {
                throw unwritable(
                        triple,
                        "its blank node is in the document of an earlier graph, and cannot span two",
                        "give the node an IRI, or write the union of the graphs");
            }
        }
    }

    private static void checkIri(String iri, Triple triple) {
        Matcher parts = ABSOLUTE.matcher(iri);
        if (!parts.matches() || !isWellFormed(iri) || hasUnpairedSurrogate(iri)) {
            throw unwritable(triple, quote(iri) + " is not a valid absolute IRI", "correct the IRI");
        }
        if (parts.group("slashes") == null && LinkedArtContext.bundled().isPrefix(parts.group("scheme"))) {
            throw unwritable(
                    triple,
                    quote(iri) + " would be read as a prefixed name of the Linked Art context",
                    "write the IRI in full");
        }
    }

    private static boolean isWellFormed(String iri) {
        try {
            return new URI(iri).isAbsolute();
        } catch (URISyntaxException e) {
            return false;
        }
    }

    private static void checkLiteral(Node literal, Triple triple) {
        if (hasUnpairedSurrogate(literal.getLiteralLexicalForm())) {
            throw unwritable(triple, "its text has half of a character, which UTF-8 cannot hold", "correct the text");
        }
        String tag = literal.getLiteralLanguage();
        if (!tag.isEmpty() && !LanguageTag.isWellFormed(tag)) {
            throw unwritable(
                    triple,
                    "JSON-LD processors drop text with the language tag " + quote(tag),
                    "use a well-formed tag, such as de or zh-Hant");
        }
        if (literal.getLiteralDatatypeURI().startsWith("https://www.w3.org/ns/i18n#")) {
            throw unwritable(
                    triple,
                    "its datatype would be read as a text direction",
                    "give the literal a language and a direction");
        }
    }

    private static boolean hasUnpairedSurrogate(String text) {
        return text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE);
    }

    private static CrmPathException unwritable(Triple triple, String reason, String hint) {
        return new CrmPathException(Diagnostic.error(
                Code.NOT_IN_LINKED_ART,
                Position.of("graph").inRecord(triple.getSubject().toString()),
                quote(triple.toString(), 300) + " cannot be written: " + reason,
                hint));
    }
}
