package io.crmpath.internal.write.jsonld;

import io.crmpath.internal.write.TextBuffer;
import io.crmpath.internal.write.linkedart.LinkedArtContext;
import java.io.IOException;

/** Writes one flat {@code @graph}, with a node on each line. */
public final class FlatJsonLdWriter extends JsonLdWriter {

    public FlatJsonLdWriter(TextBuffer out) {
        super(out);
    }

    @Override
    public String separator() {
        return ",\n";
    }

    @Override
    public void start() {
        out.write("{\"@context\":\"" + LinkedArtContext.URL + "\",\"@graph\":[\n");
    }

    @Override
    void writeRecord() throws IOException {
        boolean first = true;
        for (Description description : nodes.values()) {
            if (!first) {
                json.writeRaw(separator());
            }
            first = false;
            json.writeStartObject();
            writeId(description.node);
            writeTypes(description);
            writeProperties(description);
            json.writeEndObject();
        }
    }

    @Override
    void writeLink(Link link, Member member) throws IOException {
        if (member.type().equals("@id")) {
            json.writeString(id(link.object));
        } else {
            json.writeStartObject();
            writeId(link.object);
            json.writeEndObject();
        }
    }

    @Override
    public void finish() {
        out.write("\n]}\n");
    }
}
