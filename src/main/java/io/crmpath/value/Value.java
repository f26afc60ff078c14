package io.crmpath.value;

import static io.crmpath.diagnostic.Words.quote;

import io.crmpath.diagnostic.Refusal;
import io.crmpath.ontology.Namespaces;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/**
 * A value that is ready to be written.
 *
 * @param node its RDF term
 * @param text the term's IRI or lexical form
 * @param label the label of a concept that was minted from one
 * @param moment the moment that a date stands for
 */
public record Value(
        Node node,
        String text,
        @Nullable String label,
        @Nullable Moment moment) {
    private static final RDFDatatype WKT = new BaseDatatype(Namespaces.GEO + "wktLiteral");

    public static Value iri(String iri) {
        return labelled(iri, null);
    }

    public static Value labelled(String iri, @Nullable String label) {
        return new Value(NodeFactory.createURI(iri), iri, label, null);
    }

    public static Value string(String text) {
        return new Value(NodeFactory.createLiteralString(wellFormed(text)), text, null, null);
    }

    public static Value date(Moment moment) {
        String text = moment.toString();
        return new Value(NodeFactory.createLiteralDT(text, XSDDatatype.XSDdateTime), text, null, moment);
    }

    public static Value number(String digits) {
        RDFDatatype type = digits.indexOf('.') < 0 ? XSDDatatype.XSDinteger : XSDDatatype.XSDdecimal;
        return new Value(NodeFactory.createLiteralDT(digits, type), digits, null, null);
    }

    public static Value geometry(String wkt) {
        return new Value(NodeFactory.createLiteralDT(wkt, WKT), wkt, null, null);
    }

    /** Half a surrogate pair is no character, and an encoder would turn it into a question mark. */
    static String wellFormed(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isSurrogate(c)
                    && !(Character.isHighSurrogate(c)
                            && ++i < text.length()
                            && Character.isLowSurrogate(text.charAt(i)))) {
                throw new Refusal(
                        "broken-text",
                        quote(text) + " holds half of a character",
                        "the text was probably cut short: mend it at its source");
            }
        }
        return text;
    }
}
