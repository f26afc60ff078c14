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

    /** JSON writers and parsers are recursive, so a longer chain of nodes is split. */
    private static final int MAX_DEPTH = 64;

    private final boolean innerIds;
    private final ArrayDeque<Description> queue = new ArrayDeque<>();

    /**
     * The nodes for {@code @included}: those that are nested too deeply, and those that are unreachable from the
     * entity.
     */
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
        chooseEmbeddings(entity);
        for (Description node : nodes.values()) {
            if (node.referenceCount == 0) {
                included.add(node);
                chooseEmbeddings(node);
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

    /**
     * Embeds each node once, at the reference nearest to the entity, which keeps the document shallow and breaks
     * cycles.
     */
    private void chooseEmbeddings(Description top) {
        top.referenceCount = 1;
        for (queue.add(top); !queue.isEmpty(); ) {
            Description parent = queue.remove();
            for (Link link : parent.links) {
                Description target = link.object.isLiteral() ? null : nodes.get(link.object);
                link.target = target;
                if (target != null && target.referenceCount++ == 0) {
                    queue.add(target);
                    if (parent.depth < MAX_DEPTH) {
                        target.embeddedAt = link;
                        target.depth = parent.depth + 1;
                    } else {
                        target.referenceCount++;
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
            if (link.equals(target.embeddedAt)) {
                writeProperties(target);
            } else {
                writeProperty(target, LABEL);
            }
        }
        json.writeEndObject();
    }

    private boolean needsId(Description target) {
        if (target.referenceCount > 1 || (innerIds && target.node.isURI())) {
            return true;
        }
        return target.node.isURI()
                && (InnerIris.within(root, target.node.getURI()) == null
                        || !LinkedArtProfile.bundled().embedsWithoutId(target.typeNames()));
    }
}
