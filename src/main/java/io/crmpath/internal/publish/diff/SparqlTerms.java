package io.crmpath.internal.publish.diff;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.iri.IriSyntax;
import java.util.HexFormat;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/**
 * Serialises statements as SPARQL 1.1, and throws an {@link UnlocatedProblem} for a statement that would not reach a
 * store unchanged. Equal terms get the same text, however their files wrote them.
 */
final class SparqlTerms {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int CACHE_SIZE = 1 << 12;
    private static final int MAX_CACHED_LENGTH = 1 << 10;

    /** A cache of IRIs that have passed the check, indexed by hash. */
    private final @Nullable String[] checked = new String[CACHE_SIZE];

    UpdateUnit entity(Quad quad) {
        if (quad.isUnionGraph()) {
            throw refused(
                    "Jena takes the graph " + quote(quad.getGraph().getURI()) + " for all graphs", "rename the graph");
        }
        return quad.isDefaultGraph()
                ? UpdateUnit.subject(term(quad.getSubject()))
                : UpdateUnit.graph(term(quad.getGraph()));
    }

    String triple(Quad quad) {
        return term(quad.getSubject()) + " " + term(quad.getPredicate()) + " " + term(quad.getObject());
    }

    private String term(Node node) {
        if (node.isURI()) {
            return iri(node.getURI());
        }
        if (node.isLiteral()) {
            return literal(node);
        }
        throw node.isBlank()
                ? refused(
                        "a blank node cannot be compared, since its label means nothing outside its file",
                        "give the node an IRI that stays the same from file to file")
                : refused("SPARQL 1.1 has no triple terms", "describe the statement by a node with an IRI");
    }

    /**
     * A malformed IRI cannot be escaped, since SPARQL expands escapes before parsing. A relative IRI would be resolved
     * against the server's base.
     */
    private String iri(String iri) {
        int cacheIndex = Math.floorMod(iri.hashCode(), CACHE_SIZE);
        if (!iri.equals(checked[cacheIndex])) {
            check(iri);
            checked[cacheIndex] = iri.length() <= MAX_CACHED_LENGTH ? iri : null;
        }
        return "<" + iri + ">";
    }

    private static void check(String iri) {
        String hint = "write the IRI in full, without /./ or /../, and with unusual characters percent-encoded";
        if (!IriSyntax.hasScheme(iri)) {
            throw new UnlocatedProblem(Code.BAD_IRI, quote(iri) + " is not a valid IRI: it has no scheme", hint);
        }
        try {
            IriSyntax.checked(iri);
        } catch (UnlocatedProblem e) {
            // Replace the hint, which may refer to a table cell.
            throw new UnlocatedProblem(e.code(), e.problem(), hint);
        }
    }

    private String literal(Node literal) {
        if (literal.getLiteralBaseDirection() != null) {
            throw refused("SPARQL 1.1 has no text directions", "give the language tag without its direction");
        }
        String text = string(literal.getLiteralLexicalForm());
        if (!literal.getLiteralLanguage().isEmpty()) {
            return text + "@" + literal.getLiteralLanguage();
        }
        String datatype = literal.getLiteralDatatypeURI();
        return datatype.equals(XSDDatatype.XSDstring.getURI()) ? text : text + "^^" + iri(datatype);
    }

    /**
     * SPARQL expands code point escapes before it parses, even after a doubled backslash. So a {@code u} or {@code U}
     * that follows a backslash in the text is itself escaped. Escapes have eight digits, so that a following digit
     * cannot be read as part of the escape.
     */
    private static String string(String text) {
        StringBuilder string = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"', '\\' -> string.append('\\').append(c);
                case '\n' -> string.append("\\n");
                case '\r' -> string.append("\\r");
                case '\t' -> string.append("\\t");
                default -> {
                    boolean startsEscape = (c == 'u' || c == 'U') && i > 0 && text.charAt(i - 1) == '\\';
                    if (startsEscape || Character.isISOControl(c)) {
                        string.append("\\U").append(HEX.toHexDigits((int) c));
                    } else {
                        string.append(c);
                    }
                }
            }
        }
        return string.append('"').toString();
    }

    private static UnlocatedProblem refused(String problem, String hint) {
        return new UnlocatedProblem(Code.NOT_IN_UPDATE, problem, hint);
    }
}
