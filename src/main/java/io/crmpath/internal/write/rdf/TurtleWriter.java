package io.crmpath.internal.write.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.internal.write.Abbreviations;
import io.crmpath.internal.write.Escapes;
import io.crmpath.internal.write.RecordWriter;
import io.crmpath.internal.write.TextBuffer;
import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Writes Turtle or TriG for people to read: one paragraph for each node, and a record's nodes together. */
public final class TurtleWriter extends RecordWriter {
    private static final byte[] END_OF_NODE = " .\n".getBytes(UTF_8);
    private static final byte[] NEXT_OBJECT = ",".getBytes(UTF_8);

    private final Map<String, String> prefixes;
    private final Abbreviations abbreviations;
    private final boolean trig;
    private final String indent;
    private final byte[] nextPredicate;
    private final TermCache terms = new TermCache(iri -> " " + (iri.equals(RDF.type.getURI()) ? "a" : formatIri(iri)));
    private final RecentIriCache iris = new RecentIriCache(this::formatIri);
    private final IdentityHashMap<RDFDatatype, byte[]> literalEnds = new IdentityHashMap<>();
    private @Nullable Node subject;
    private @Nullable Node predicate;
    private boolean inGraph;

    public TurtleWriter(TextBuffer out, Map<String, String> prefixes, boolean trig) {
        super(out);
        this.prefixes = prefixes;
        this.abbreviations = new Abbreviations(prefixes);
        this.trig = trig;
        this.indent = trig ? "    " : "";
        this.nextPredicate = (" ;\n" + indent + "   ").getBytes(UTF_8);
    }

    @Override
    protected boolean namesGraphs() {
        return trig;
    }

    @Override
    public String separator() {
        return "\n";
    }

    @Override
    public void start() {
        prefixes.forEach((prefix, namespace) -> out.write("@prefix " + prefix + ": <" + namespace + "> .\n"));
        out.write('\n');
    }

    @Override
    public void quad(Quad quad) {
        if (!inGraph) {
            out.write(iris.get(quad.getGraph()));
            out.write(" {\n");
            inGraph = true;
        }
        triple(quad.asTriple());
    }

    @Override
    public void triple(Triple triple) {
        if (!triple.getSubject().equals(subject)) {
            endNode();
            subject = triple.getSubject();
            if (trig) {
                out.write(indent);
            }
            out.write(iris.get(subject));
        }
        boolean type = triple.getPredicate().equals(RDF.Nodes.type);
        if (type && triple.getPredicate().equals(predicate)) {
            out.write(NEXT_OBJECT);
        } else {
            if (predicate != null) {
                out.write(nextPredicate);
            }
            predicate = triple.getPredicate();
            out.write(terms.get(predicate));
        }
        if (type) {
            out.write(terms.get(triple.getObject()));
        } else {
            out.write(' ');
            writeObject(triple.getObject());
        }
    }

    @Override
    public void endRecord() {
        endNode();
        if (inGraph) {
            out.write("}\n");
            inGraph = false;
        }
    }

    private void endNode() {
        if (subject != null) {
            out.write(END_OF_NODE);
        }
        subject = null;
        predicate = null;
    }

    private void writeObject(Node object) {
        if (object.isURI()) {
            out.write(iris.get(object));
            return;
        }
        RDFDatatype type = object.getLiteralDatatype();
        if (type.equals(XSDDatatype.XSDinteger) || type.equals(XSDDatatype.XSDdecimal)) {
            out.write(object.getLiteralLexicalForm());
        } else {
            out.write('"');
            out.write(object.getLiteralLexicalForm(), Escapes.STRING);
            out.write(literalEnds.computeIfAbsent(type, this::literalEnd));
        }
    }

    private byte[] literalEnd(RDFDatatype type) {
        return (type.equals(XSDDatatype.XSDstring) ? "\"" : "\"^^" + formatIri(type.getURI())).getBytes(UTF_8);
    }

    private String formatIri(String iri) {
        String name = abbreviations.of(iri);
        return name == null ? "<" + iri + ">" : name;
    }
}
