package io.crmpath.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.expand.RecordGraph;
import io.crmpath.output.Format;
import io.crmpath.output.RecordWriter;
import io.crmpath.output.TextBuffer;
import io.crmpath.output.WriterOptions;
import io.crmpath.run.Setup;

/** The pieces of one document in a format. */
final class PartText {
    private final TextBuffer buffer = new TextBuffer();
    private final RecordWriter writer;
    private String separator = "";

    PartText(Setup setup, Format format) {
        this.writer = format.newWriter(new WriterOptions(setup.prefixes(), true, null), buffer);
    }

    byte[] head() {
        writer.start();
        return take();
    }

    byte[] record(RecordGraph graph, long row) {
        buffer.write(separator.getBytes(UTF_8));
        separator = writer.separator();
        try {
            writer.write(graph);
        } catch (Refusal refusal) {
            throw refusal.fatalAt(Position.of(Columns.INPUT, row, 0).inRecord(graph.id()));
        }
        return take();
    }

    /** It does not depend on the records, so it may be asked for before them. */
    byte[] foot() {
        writer.finish();
        return take();
    }

    private byte[] take() {
        byte[] text = buffer.toByteArray();
        buffer.truncate(0);
        return text;
    }
}
