package io.crmpath.internal.write.jsonld;

import static io.crmpath.internal.map.graph.RecordGraph.NONE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.IntTable;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.ontology.SchemaTerm;
import io.crmpath.internal.write.linkedart.InnerNodes;
import io.crmpath.internal.write.linkedart.LinkedArtContext;
import io.crmpath.internal.write.linkedart.LinkedArtProfile;
import java.util.function.Consumer;

/** Writes each record as one nested Linked Art document, on a line of its own. */
public final class LinkedArtWriter extends JsonLdWriter {
    /** JSON writers and parsers are recursive, so a longer chain of nodes is split. */
    private static final int MAX_DEPTH = 64;

    private static final byte[] START = ("{\"@context\":\"" + LinkedArtContext.URL + "\",").getBytes(UTF_8);

    private static final int REFERENCES = 0;
    private static final int DEPTH = 1;

    /** One more than the statement at which the node is embedded in full. */
    private static final int EMBEDDED_AT = 2;

    private final boolean innerIds;
    private final IntTable byNode = new IntTable(3);
    private final IntTable queue = new IntTable(1);

    /** The nodes for {@code @included}: those that are nested too deeply, and those that the entity does not reach. */
    private final IntTable included = new IntTable(1);

    public LinkedArtWriter(boolean innerIds) {
        this.innerIds = innerIds;
    }

    @Override
    public void write(RecordGraph graph, ByteWriter out, Consumer<Diagnostic> warnings) {
        check(graph);
        included.truncate(0);
        byNode.truncate(0);
        byNode.fillTo(graph.nodes().size(), 0);
        for (int i = 0; i < graph.subjectCount(); i++) {
            int subject = graph.subjectAt(i);
            if (byNode.get(subject, REFERENCES) == 0) {
                included.add(subject);
                chooseEmbeddings(graph, subject);
            }
        }
        out.write(START);
        writeNode(graph, graph.entity(), out);
        for (int i = 1; i < included.rows(); i++) {
            out.write(i == 1 ? ",\"@included\":[{" : ",{");
            writeNode(graph, included.get(i, 0), out);
            out.write(i == included.rows() - 1 ? "}]" : "}");
        }
        out.write("}\n");
    }

    /** Embeds each node once, at the reference nearest to the entity, which keeps the document shallow and breaks cycles. */
    private void chooseEmbeddings(RecordGraph graph, int top) {
        byNode.set(top, REFERENCES, 1);
        queue.truncate(0);
        queue.add(top);
        for (int i = 0; i < queue.rows(); i++) {
            int parent = queue.get(i, 0);
            for (int s = graph.first(parent); s != NONE; s = graph.next(s)) {
                int target = graph.object(s);
                if (graph.isSubject(target) && countReference(target) == 1) {
                    queue.add(target);
                    if (byNode.get(parent, DEPTH) < MAX_DEPTH) {
                        byNode.set(target, EMBEDDED_AT, s + 1);
                        byNode.set(target, DEPTH, byNode.get(parent, DEPTH) + 1);
                    } else {
                        countReference(target);
                        included.add(target);
                    }
                }
            }
        }
    }

    private int countReference(int node) {
        byNode.set(node, REFERENCES, byNode.get(node, REFERENCES) + 1);
        return byNode.get(node, REFERENCES);
    }

    private void writeNode(RecordGraph graph, int node, ByteWriter out) {
        writeHead(graph, node, true, out);
        writeProperties(graph, node, true, out);
    }

    @Override
    void writeLink(RecordGraph graph, int statement, Member member, ByteWriter out) {
        int target = graph.object(statement);
        out.write('{');
        boolean hasHead = writeHead(graph, target, needsId(graph, target), out);
        if (byNode.get(target, EMBEDDED_AT) == statement + 1) {
            writeProperties(graph, target, hasHead, out);
        } else {
            writeOnlyLabel(graph, target, out);
        }
        out.write('}');
    }

    /** A reference shows the node's label, if it has exactly one. */
    private void writeOnlyLabel(RecordGraph graph, int node, ByteWriter out) {
        int label = graph.seek(graph.first(node), SchemaTerm.LABEL.id());
        if (label != NONE
                && graph.nodes().type(graph.object(label)).isLiteral()
                && graph.seek(graph.next(label), SchemaTerm.LABEL.id()) == NONE) {
            writeMember(graph, label, true, out);
        }
    }

    private boolean needsId(RecordGraph graph, int node) {
        if (byNode.get(node, REFERENCES) != 1) {
            return true;
        }
        return !graph.nodes().type(node).isBlank()
                && (innerIds
                        || !InnerNodes.isInner(graph, node)
                        || !LinkedArtProfile.bundled().embedsWithoutId(typeNames(graph, node)));
    }
}
