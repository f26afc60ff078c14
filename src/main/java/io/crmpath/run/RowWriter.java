package io.crmpath.run;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.expand.RecordGraph;
import io.crmpath.internal.file.UserStreams;
import io.crmpath.internal.job.WriterFactory;
import io.crmpath.internal.problem.FileFailure;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.TextBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/**
 * Writes the results of a {@link RowConverter} as one document, with the bytes that a whole conversion would give. Each
 * record goes to the stream at once. Not for use by several threads.
 */
public final class RowWriter implements AutoCloseable {
    private final TextBuffer text = new TextBuffer();
    private final RecordEncoder writer;
    private final Consumer<Diagnostic> warnings;
    private final OutputStream out;
    private String separator = "";
    private boolean closed;

    RowWriter(WriterFactory writers, OutputStream out, Consumer<Diagnostic> warnings) {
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
        RecordGraph graph = requireNonNull(result, "result").row.graph();
        if (closed) {
            throw new IllegalStateException("the writer is closed");
        }
        if (graph == null) {
            return;
        }
        try {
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
