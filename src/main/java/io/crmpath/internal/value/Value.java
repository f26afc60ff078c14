package io.crmpath.internal.value;

import io.crmpath.internal.base.BoundedCache;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.date.Moment;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/**
 * A value that is ready to be written.
 *
 * @param node its RDF term
 * @param text the term's IRI or lexical form
 * @param labelNode the label of a concept that was minted from a label or found in a vocabulary
 * @param moment the moment that a date stands for
 */
public record Value(
        Node node,
        String text,
        @Nullable Node labelNode,
        @Nullable Moment moment) {
    private static final String WKT = Namespaces.GEO + "wktLiteral";
    private static final BoundedCache<Moment, Value> DATE_CACHE = new BoundedCache<>();

    public static Value iri(String iri) {
        return labelled(iri, null);
    }

    public static Value labelled(String iri, @Nullable String label) {
        return new Value(NodeFactory.createURI(iri), iri, label == null ? null : string(label).node, null);
    }

    public @Nullable String label() {
        return labelNode == null ? null : labelNode.getLiteralLexicalForm();
    }

    public static Value string(String text) {
        return new Value(NodeFactory.createLiteralString(Cells.wellFormed(text)), text, null, null);
    }

    /**
     * The literal for a moment. It is cached, since Jena is slow to validate each new literal and the dates of a
     * catalogue repeat.
     */
    public static Value date(Moment moment) {
        Value cached = DATE_CACHE.get(moment);
        if (cached == null) {
            String text = moment.toString();
            cached = new Value(NodeFactory.createLiteralDT(text, XSDDatatype.XSDdateTime), text, null, moment);
            DATE_CACHE.put(moment, cached);
        }
        return cached;
    }

    public static Value number(String digits) {
        RDFDatatype type = digits.indexOf('.') < 0 ? XSDDatatype.XSDinteger : XSDDatatype.XSDdecimal;
        return new Value(NodeFactory.createLiteralDT(digits, type), digits, null, null);
    }

    /**
     * A WKT literal. Jena compares datatypes by identity, so the datatype must be the instance that Jena's parsers use.
     * It is looked up each time, since GeoSPARQL may register it late.
     */
    public static Value geometry(String wkt) {
        return new Value(
                NodeFactory.createLiteralDT(wkt, TypeMapper.getInstance().getSafeTypeByName(WKT)), wkt, null, null);
    }
}
