package io.crmpath.internal.run.destination;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.SpillingBuffer;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.write.RecordEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The encoded records of one batch, and which of them are to be written. */
final class TextBlock {
    /** The text of one record, with the separator before it. */
    record Piece(String id, String iri, long from, long to) {}

    final SpillingBuffer bytes = new SpillingBuffer();
    final List<Piece> accepted = new ArrayList<>();

    /** How many bytes at the start are left out: the separator before an output's first record. */
    int skipped;

    /** Encodes a record, on a worker. The result accepts it. */
    Runnable add(String id, String iri, RecordGraph graph, RecordEncoder encoder, Consumer<Diagnostic> warnings) {
        long from = bytes.length();
        bytes.write(encoder.separator());
        encoder.write(graph, bytes, warnings);
        Piece piece = new Piece(id, iri, from, bytes.length());
        return () -> accepted.add(piece);
    }

    /** Accepts a text that is no record, such as a header. */
    void addText(String text) {
        bytes.write(text);
        accepted.add(new Piece("", "", 0, bytes.length()));
    }

    /** Writes the accepted records, and those that follow each other in one piece. */
    void copyTo(OutputStream out) throws IOException {
        long from = accepted.get(0).from + skipped;
        long to = accepted.get(0).from;
        for (Piece piece : accepted) {
            if (piece.from != to) {
                bytes.copyTo(out, from, to);
                from = piece.from;
            }
            to = piece.to;
        }
        bytes.copyTo(out, from, to);
    }

    void clear() {
        bytes.close();
        accepted.clear();
        skipped = 0;
    }
}
