package io.crmpath.internal.write.jsonld;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.write.JsonText;
import io.crmpath.internal.write.linkedart.LinkedArtContext;
import java.util.function.Consumer;

/** Writes one flat {@code @graph}, with a node on each line. */
public final class FlatJsonLdWriter extends JsonLdWriter {
    @Override
    public String header() {
        return "{\"@context\":\"" + LinkedArtContext.URL + "\",\"@graph\":[\n";
    }

    @Override
    public String separator() {
        return ",\n";
    }

    @Override
    public String footer() {
        return "\n]}\n";
    }

    @Override
    public void write(RecordGraph graph, ByteWriter out, Consumer<Diagnostic> warnings) {
        check(graph);
        for (int i = 0; i < graph.subjectCount(); i++) {
            out.write(i == 0 ? "{" : ",\n{");
            writeHead(graph, graph.subjectAt(i), true, out);
            writeProperties(graph, graph.subjectAt(i), true, out);
            out.write('}');
        }
    }

    @Override
    void writeLink(RecordGraph graph, int statement, Member member, ByteWriter out) {
        if (member.term.type().equals("@id")) {
            JsonText.write(graph.nodes(), graph.object(statement), out);
        } else {
            out.write('{');
            writeId(graph, graph.object(statement), out);
            out.write('}');
        }
    }
}
