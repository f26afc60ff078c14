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
 * record goes to the stream at once, unless it is to be {@linkplain #merge merged}. Not for use by several threads.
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
     * @throws CrmPathException if the format cannot hold it, as RDF/XML cannot a control character; nothing of it is
     *     written then, and the writer can go on
     * @throws UncheckedIOException if the stream fails
     * @throws IllegalStateException if the writer is closed
     */
    public void write(RowResult result) {
        write(result, false);
    }

    /**
     * As {@link #write(RowResult)}, but in the Linked Art formats, records of one entity that follow each other become one
     * document. It is written when another entity comes, or by {@link #endEntity} or {@link #close}. Call {@link
     * #endEntity} between entities to tell a document that is too large from a fault of the next record.
     */
    public void merge(RowResult result) {
        write(result, writers.hasDocuments());
    }

    /**
     * Writes the document of the records that were merged last, if one is waiting.
     *
     * @throws CrmPathException if it is too large; nothing of it is written then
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
                List<DocumentTriple> facts = MergedDocument.factsOf(graph, writers.format() == Format.LINKED_ART_API);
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
