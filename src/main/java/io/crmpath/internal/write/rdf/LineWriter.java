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

    // A property is cached with all the punctuation between subject and object.
    private final TermCache toIri = new TermCache(iri -> "> <" + iri + "> <");
    private final TermCache toLiteral = new TermCache(iri -> "> <" + iri + "> \"");
    private final TermCache classes = new TermCache(iri -> iri);
    private final IdentityHashMap<RDFDatatype, byte[]> literalEnds = new IdentityHashMap<>();
    private final RecentIriCache iris = new RecentIriCache(UnaryOperator.identity());
    private final byte[] iriEnd;

    public LineWriter(TextBuffer out, boolean quads) {
        super(out);
        this.quads = quads;
        this.iriEnd = ending(">");
    }

    @Override
    protected boolean namesGraphs() {
        return quads;
    }

    @Override
    public void triple(Triple triple) {
        statement(triple.getSubject(), triple.getPredicate(), triple.getObject());
    }

    @Override
    public void quad(Quad quad) {
        statement(quad.getSubject(), quad.getPredicate(), quad.getObject());
        out.write('<', iris.get(quad.getGraph()), '>');
        out.write(END);
    }

    private void statement(Node subject, Node predicate, Node object) {
        boolean isIri = object.isURI();
        out.write(
                '<',
                iris.get(subject),
                (isIri ? toIri : toLiteral).get(predicate),
                !isIri
                        ? Escapes.STRING.encode(object.getLiteralLexicalForm())
                        : predicate.equals(RDF.Nodes.type) ? classes.get(object) : iris.get(object),
                isIri ? iriEnd : literalEnds.computeIfAbsent(object.getLiteralDatatype(), this::literalEnd));
    }

    private byte[] literalEnd(RDFDatatype type) {
        return ending(type.equals(XSDDatatype.XSDstring) ? "\"" : "\"^^<" + type.getURI() + ">");
    }

    /** The text that ends an object, and also the line unless a graph name follows. */
    private byte[] ending(String ofObject) {
        return (ofObject + (quads ? " " : " .\n")).getBytes(UTF_8);
    }
}
