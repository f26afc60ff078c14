package io.crmpath.output;

import io.crmpath.value.InnerNames;
import java.io.IOException;
import java.util.ArrayDeque;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDFS;

/** Writes each record as one nested Linked Art document, on a line of its own. */
final class LinkedArtWriter extends JsonLdWriter {
    private static final Node LABEL = RDFS.Nodes.label;

    private final boolean innerIds;
    private final ArrayDeque<Description> waiting = new ArrayDeque<>();
    private String root = "";

    LinkedArtWriter(TextBuffer out, boolean innerIds) {
        super(out);
        this.innerIds = innerIds;
    }

    @Override
    void writeRecord() throws IOException {
        Description entity = nodes.values().iterator().next();
        root = id(entity.node);
        chooseHomes(entity);
        json.writeStartObject();
        json.writeStringField("@context", LinkedArtContext.URL);
        writeId(entity.node);
        writeTypes(entity);
        writeProperties(entity);
        json.writeEndObject();
        json.writeRaw('\n');
    }

    /** A node is spelt out once, at the mention nearest to the entity, which keeps the document shallow and ends cycles. */
    private void chooseHomes(Description entity) {
        entity.mentions = 1;
        for (waiting.add(entity); !waiting.isEmpty(); ) {
            for (Link link : waiting.remove().links) {
                Description target = link.object.isLiteral() ? null : nodes.get(link.object);
                link.target = target;
                if (target != null && target.mentions++ == 0) {
                    target.home = link;
                    waiting.add(target);
                }
            }
        }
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
                && (InnerNames.within(root, target.node.getURI()) == null
                        || !LinkedArtProfile.bundled().embedsWithoutId(target.typeNames()));
    }
}
