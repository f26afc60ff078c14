package io.crmpath.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;

/** The loop into Jena's stream writer for the output's extension: {@code JenaLoop INPUT OUTPUT}. */
public final class JenaLoop extends Loop<Node> {
    private final StreamRDF sink;

    private JenaLoop(StreamRDF sink) {
        this.sink = sink;
    }

    public static void main(String[] arguments) throws IOException {
        try (OutputStream out = Files.newOutputStream(Path.of(arguments[1]))) {
            StreamRDF sink = StreamRDFWriter.getWriterStream(out, RDFLanguages.filenameToLang(arguments[1]));
            sink.start();
            new JenaLoop(sink).run(Path.of(arguments[0]));
            sink.finish();
        }
    }

    @Override
    Node iri(String iri) {
        return NodeFactory.createURI(iri);
    }

    @Override
    Node text(String text) {
        return NodeFactory.createLiteralString(text);
    }

    @Override
    Node date(String dateTime) {
        return NodeFactory.createLiteralDT(dateTime, XSDDatatype.XSDdateTime);
    }

    @Override
    void write(Node subject, Node predicate, Node object) {
        sink.triple(Triple.create(subject, predicate, object));
    }
}
