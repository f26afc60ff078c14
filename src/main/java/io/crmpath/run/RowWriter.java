package io.crmpath.run;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.io.UserStreams;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.expand.ExpandedRecord;
import io.crmpath.internal.run.destination.WriterFactory;
import io.crmpath.internal.run.merge.GraphCodec;
import io.crmpath.internal.run.merge.MergedDocument;
import io.crmpath.internal.write.RecordEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/**
 * Writes the results of a {@link RowConverter} as one document, with the bytes that a whole conversion would give. Each
 * record goes to the stream at once, unless it is to be {@linkplain #merge merged}. Not thread-safe.
 */
public final class RowWriter implements AutoCloseable {
    private final ByteWriter text = new ByteWriter();
    private final RecordEncoder encoder;
    private final Consumer<Diagnostic> warnings;
    private final OutputStream out;
    private final boolean hasDocuments;
    private final GraphCodec codec = new GraphCodec();
    private final MergedDocument document = new MergedDocument(codec);
    private String entity = "";
    private String separator = "";
    private boolean closed;

    RowWriter(WriterFactory writers, OutputStream out, Consumer<Diagnostic> warnings) {
        this.encoder = writers.newEncoder();
        this.hasDocuments = writers.hasDocuments();
        this.warnings = warnings;
        this.out = out;
        send(() -> text.write(encoder.header()));
    }

    /**
     * Writes a record, or nothing if it was not accepted.
     *
     * @throws CrmPathException if the format cannot represent the record, such as a control character in RDF/XML; no
     *     part of the record is written, and the writer remains usable
     * @throws UncheckedIOException if the stream fails
     * @throws IllegalStateException if the writer is closed
     */
    public void write(RowResult result) {
        write(result, false);
    }

    /**
     * As {@link #write(RowResult)}, but in the Linked Art formats, consecutive records of one entity become one
     * document. The document is written when another entity starts, or by {@link #endEntity} or {@link #close}. Call
     * {@link #endEntity} between entities to distinguish an oversized document from an error in the next record.
     */
    public void merge(RowResult result) {
        write(result, hasDocuments);
    }

    /**
     * Writes the pending merged document, if there is one.
     *
     * @throws CrmPathException if the document is too large; no part of it is written
     */
    public void endEntity() {
        try {
            if (!document.isEmpty()) {
                send(() -> encoder.write(document.graph(), text, warnings));
            }
        } catch (UnlocatedProblem limit) {
            throw limit.fatalAt(Position.of(entity));
        } finally {
            document.clear();
        }
    }

    private void write(RowResult result, boolean merges) {
        ExpandedRecord record = requireNonNull(result, "result").row.record();
        if (closed) {
            throw new IllegalStateException("the writer is closed");
        }
        if (record == null) {
            return;
        }
        if (!merges || !entity.equals(record.iri())) {
            endEntity();
        }
        // A result may be shared between threads, and has one buffer for its triples in the API.
        synchronized (record) {
            try {
                if (merges) {
                    document.add(MergedDocument.store(record, encoder, codec, text));
                    entity = record.iri();
                } else {
                    send(() -> {
                        text.write(separator);
                        encoder.write(encoder.graphOf(record), text, warnings);
                    });
                    separator = encoder.separator();
                }
            } catch (UnlocatedProblem problem) {
                throw problem.fatalAt(result.row.position().inRecord(record.id()));
            }
        }
    }

    /** Ends the document and flushes the stream, which is left open. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            endEntity();
            send(() -> text.write(encoder.footer()));
            try {
                UserStreams.flush(out);
            } catch (IOException e) {
                throw FileFailure.writing("the output", e);
            }
        }
    }

    /** Fills the buffer, and writes it unless that fails. */
    private void send(Runnable fill) {
        text.truncate(0);
        fill.run();
        try {
            out.write(text.array(), 0, text.size());
        } catch (IOException e) {
            throw FileFailure.writing("the output", e);
        }
    }
}
