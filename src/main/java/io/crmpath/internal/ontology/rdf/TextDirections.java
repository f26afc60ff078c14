package io.crmpath.internal.ontology.rdf;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWrapper;
import org.apache.jena.sparql.core.Quad;

/**
 * Keeps JSON-LD's {@code @direction}. The JSON-LD parser can give it only as a datatype, which this class turns into
 * RDF 1.2's form.
 */
final class TextDirections extends StreamRDFWrapper {
    private static final Pattern DATATYPE = Pattern.compile("https://www\\.w3\\.org/ns/i18n#(.*)_(ltr|rtl)");

    TextDirections(StreamRDF sink) {
        super(sink);
    }

    @Override
    public void triple(Triple triple) {
        super.triple(Triple.create(triple.getSubject(), triple.getPredicate(), directed(triple.getObject())));
    }

    @Override
    public void quad(Quad quad) {
        super.quad(Quad.create(quad.getGraph(), quad.getSubject(), quad.getPredicate(), directed(quad.getObject())));
    }

    /** RDF has no direction without a language, so such text is plain. */
    private static Node directed(Node object) {
        Matcher parts = DATATYPE.matcher(object.isLiteral() ? object.getLiteralDatatypeURI() : "");
        if (!parts.matches()) {
            return object;
        }
        return parts.group(1).isEmpty()
                ? NodeFactory.createLiteralString(object.getLiteralLexicalForm())
                : NodeFactory.createLiteralDirLang(object.getLiteralLexicalForm(), parts.group(1), parts.group(2));
    }
}
