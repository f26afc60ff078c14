package io.crmpath.run;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.io.UserStreams;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.run.destination.MergedDocument;
import io.crmpath.internal.run.destination.WriterFactory;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.TextBuffer;
import io.crmpath.internal.write.linkedart.DocumentTriple;
import io.crmpath.output.Format;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes the results of a {@link RowConverter} as one document, with the bytes that a whole conversion would give. Each
 * record goes to the stream at once, unless it is to be {@linkplain #merge merged}. Not thread-safe.
 */
public final class RowWriter implements AutoCloseable {
    private final TextBuffer text = new TextBuffer();
    private final RecordEncoder writer;
    private final Consumer<Diagnostic> warnings;
    private final OutputStream out;
    private final WriterFactory writers;
    private @Nullable MergedDocument document;
    private String entity = "";
    private String separator = "";
    private boolean closed;

    RowWriter(WriterFactory writers, OutputStream out, Consumer<Diagnostic> warnings) {
        this.writers = writers;
        this.warnings = warnings;
        this.writer = writers.newWriter(text);
        this.out = out;
        writer.start();
        send();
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
        write(result, writers.hasDocuments());
    }

    /**
     * Writes the pending merged document, if there is one.
     *
     * @throws CrmPathException if the document is too large; no part of it is written
     */
    public void endEntity() {
        MergedDocument ended = document;
        document = null;
        if (ended != null) {
            try {
                ended.writeTo(writer, warnings);
            } catch (UnlocatedProblem limit) {
                text.truncate(0);
                throw limit.fatalAt(Position.of(entity));
            }
            send();
        }
    }

    private void write(RowResult result, boolean merges) {
        RecordGraph graph = requireNonNull(result, "result").row.graph();
        if (closed) {
            throw new IllegalStateException("the writer is closed");
        }
        if (graph == null) {
            return;
        }
        if (!merges || !entity.equals(result.row.entity())) {
            endEntity();
        }
        try {
            if (merges) {
                List<DocumentTriple> facts = MergedDocument.triplesOf(graph, writers.format() == Format.LINKED_ART_API);
                entity = result.row.entity();
                document = document == null ? new MergedDocument() : document;
                document.add(facts);
                return;
            }
            text.write(separator);
            writer.write(graph, warnings);
        } catch (UnlocatedProblem problem) {
            text.truncate(0);
            throw problem.fatalAt(result.row.position().inRecord(graph.id()));
        }
        separator = writer.separator();
        send();
    }

    /** Ends the document and flushes the stream, which is left open. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            endEntity();
            writer.finish();
            send();
            try {
                UserStreams.flush(out);
            } catch (IOException e) {
                throw FileFailure.writing("the output", e);
            }
        }
    }

    private void send() {
        try {
            text.copyTo(out, 0, text.size());
        } catch (IOException e) {
            throw FileFailure.writing("the output", e);
        } finally {
            text.truncate(0);
        }
    }
}
