package io.crmpath.internal.write.jsonld;

import io.crmpath.internal.value.iri.InnerIris;
import io.crmpath.internal.write.TextBuffer;
import io.crmpath.internal.write.linkedart.LinkedArtContext;
import io.crmpath.internal.write.linkedart.LinkedArtProfile;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDFS;

/** Writes each record as one nested Linked Art document, on a line of its own. */
public final class LinkedArtWriter extends JsonLdWriter {
    private static final Node LABEL = RDFS.Nodes.label;

    /** Writers and parsers of JSON recurse, so a longer chain of nodes is cut into pieces. */
    private static final int DEEPEST = 64;

    private final boolean innerIds;
    private final ArrayDeque<Description> waiting = new ArrayDeque<>();

    /** The nodes that are spelt out beside the entity: those that lie too deep, and those that it does not lead to. */
    private final List<Description> included = new ArrayList<>();

    private String root = "";

    public LinkedArtWriter(TextBuffer out, boolean innerIds) {
        super(out);
        this.innerIds = innerIds;
    }

    @Override
    void writeRecord() throws IOException {
        Description entity = nodes.values().iterator().next();
        root = id(entity.node);
        included.clear();
        chooseHomes(entity);
        for (Description node : nodes.values()) {
            if (node.mentions == 0) {
                included.add(node);
                chooseHomes(node);
            }
        }
        json.writeStartObject();
        json.writeStringField("@context", LinkedArtContext.URL);
        writeNode(entity);
        if (!included.isEmpty()) {
            json.writeArrayFieldStart("@included");
            for (Description node : included) {
                json.writeStartObject();
                writeNode(node);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
        json.writeRaw('\n');
    }

    /** A node is spelt out once, at the mention nearest to the entity, which keeps the document shallow and ends cycles. */
    private void chooseHomes(Description top) {
        top.mentions = 1;
        for (waiting.add(top); !waiting.isEmpty(); ) {
            Description holder = waiting.remove();
            for (Link link : holder.links) {
                Description target = link.object.isLiteral() ? null : nodes.get(link.object);
                link.target = target;
                if (target != null && target.mentions++ == 0) {
                    waiting.add(target);
                    if (holder.depth < DEEPEST) {
                        target.home = link;
                        target.depth = holder.depth + 1;
                    } else {
                        target.mentions++;
                        included.add(target);
                    }
                }
            }
        }
    }

    private void writeNode(Description node) throws IOException {
        writeId(node.node);
        writeTypes(node);
        writeProperties(node);
    }

    @Override
    void writeLink(Link link, Member member) throws IOException {
        Description target = link.target;
        json.writeStartObject();
        if (target == null || needsId(target)) {
            writeId(link.object);
        }
        if (target != null) {
            writeTypes(target);
            if (link.equals(target.home)) {
                writeProperties(target);
            } else {
                writeProperty(target, LABEL);
            }
        }
        json.writeEndObject();
    }

    private boolean needsId(Description target) {
        if (target.mentions > 1 || (innerIds && target.node.isURI())) {
            return true;
        }
        return target.node.isURI()
                && (InnerIris.within(root, target.node.getURI()) == null
                        || !LinkedArtProfile.bundled().embedsWithoutId(target.typeNames()));
    }
}
