package io.crmpath.internal.write.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.internal.write.Escapes;
import io.crmpath.internal.write.RecordWriter;
import io.crmpath.internal.write.TextBuffer;
import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;

/** Writes N-Triples or N-Quads. IRIs need no escapes, since they were checked when read. */
public final class LineWriter extends RecordWriter {
    private static final byte[] END = " .\n".getBytes(UTF_8);

    private final boolean quads;
    private final TermCache terms = new TermCache(iri -> " <" + iri + ">");
    private final IdentityHashMap<RDFDatatype, byte[]> literalEnds = new IdentityHashMap<>();
    private final RecentIris iris = new RecentIris(UnaryOperator.identity());

    public LineWriter(TextBuffer out, boolean quads) {
        super(out);
        this.quads = quads;
    }

    @Override
    protected boolean namesGraphs() {
        return quads;
    }

    @Override
    public void triple(Triple triple) {
        statement(triple.getSubject(), triple.getPredicate(), triple.getObject());
        out.write(END);
    }

    @Override
    public void quad(Quad quad) {
        statement(quad.getSubject(), quad.getPredicate(), quad.getObject());
        out.write(' ');
        out.write('<', iris.get(quad.getGraph()), '>');
        out.write(END);
    }

    private void statement(Node from, Node predicate, Node object) {
        out.write('<', iris.get(from), '>');
        out.write(terms.get(predicate));
        if (predicate.equals(RDF.Nodes.type)) {
            out.write(terms.get(object));
            return;
        }
        out.write(' ');
        if (object.isURI()) {
            out.write('<', iris.get(object), '>');
        } else {
            out.write('"');
            out.write(object.getLiteralLexicalForm(), Escapes.STRING);
            out.write(literalEnds.computeIfAbsent(object.getLiteralDatatype(), LineWriter::literalEnd));
        }
    }

    private static byte[] literalEnd(RDFDatatype type) {
        return (type.equals(XSDDatatype.XSDstring) ? "\"" : "\"^^<" + type.getURI() + ">").getBytes(UTF_8);
    }
}
