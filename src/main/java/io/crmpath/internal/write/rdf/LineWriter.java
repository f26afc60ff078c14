package io.crmpath.internal.write.rdf;

import static io.crmpath.internal.map.graph.RecordGraph.NONE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.ontology.NodeType;
import io.crmpath.internal.ontology.SchemaTerm;
import io.crmpath.internal.write.Escapes;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.TermCache;
import java.util.function.Consumer;

/** Writes N-Triples or N-Quads. IRIs need no escapes, since they were checked when read. */
public final class LineWriter implements RecordEncoder {
    private final boolean quads;

    // The text of a term includes the punctuation around it.
    private final TermCache<byte[][]> classes = TermCache.ofClasses(list -> list.terms().stream()
            .map(type -> ("> <" + SchemaTerm.TYPE.iri() + "> <" + type.iri()).getBytes(UTF_8))
            .toArray(byte[][]::new));
    private final TermCache<byte[]> toIri = TermCache.ofProperties(iri -> ("> <" + iri + "> <").getBytes(UTF_8));
    private final TermCache<byte[]> toLiteral = TermCache.ofProperties(iri -> ("> <" + iri + "> \"").getBytes(UTF_8));
    private final TermCache<byte[]> objectEnds = TermCache.ofNodeTypes(this::objectEnd);

    public LineWriter(boolean quads) {
        this.quads = quads;
    }

    @Override
    public void write(RecordGraph graph, ByteWriter out, Consumer<Diagnostic> warnings) {
        NodeTable nodes = graph.nodes();
        for (int i = 0; i < graph.subjectCount(); i++) {
            int subject = graph.subjectAt(i);
            for (byte[] type : classes.get(graph.classesId(subject))) {
                begin(nodes, subject, type, out);
                end(graph, NodeType.IRI.id(), out);
            }
            for (int s = graph.first(subject); s != NONE; s = graph.next(s)) {
                int object = graph.object(s);
                boolean isIri = nodes.isCheckedIri(object);
                begin(nodes, subject, (isIri ? toIri : toLiteral).get(graph.predicate(s)), out);
                if (isIri) {
                    nodes.writeTo(object, out);
                } else {
                    Escapes.STRING.write(nodes, object, out);
                }
                end(graph, nodes.typeId(object), out);
            }
        }
    }

    private static void begin(NodeTable nodes, int subject, byte[] predicate, ByteWriter out) {
        out.write('<');
        nodes.writeTo(subject, out);
        out.write(predicate);
    }

    private void end(RecordGraph graph, int objectType, ByteWriter out) {
        out.write(objectEnds.get(objectType));
        if (quads) {
            graph.nodes().writeTo(graph.entity(), out);
            out.write("> .\n");
        }
    }

    private byte[] objectEnd(NodeType type) {
        String end = !type.isLiteral() ? ">" : type.equals(NodeType.STRING) ? "\"" : "\"^^<" + type.datatype() + ">";
        return (end + (quads ? " <" : " .\n")).getBytes(UTF_8);
    }
}
