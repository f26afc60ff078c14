package io.crmpath.internal.run.destination;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.Draft;
import io.crmpath.internal.base.io.DraftFile;
import io.crmpath.internal.base.io.UserStreams;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.TextBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the records as one document, to a stream or to a file that is committed only on success. */
final class TextDestination extends Destination {
    private final WriterFactory writers;
    private final OutputStream out;
    private final @Nullable DraftFile file;
    private final TextBuffer frame = new TextBuffer();
    private final RecordEncoder frameWriter;
    private boolean started;

    // Records that follow each other in a buffer are written in one piece.
    private TextBuffer pending = frame;
    private int pendingFrom;
    private int pendingTo;

    TextDestination(WriterFactory writers, OutputStream out, @Nullable DraftFile file) {
        this.writers = writers;
        this.out = out;
        this.file = file;
        this.frameWriter = writers.newWriter(frame);
    }

    @Override
    public RecordEncoder newWriter(TextBuffer buffer) {
        return writers.newWriter(buffer);
    }

    @Override
    public void accept(AcceptedRecord record) {
        int start = started
                ? record.from()
                : record.from() + frameWriter.separator().length();
        start();
        if (!record.text().equals(pending) || start != pendingTo) {
            endBatch();
            pending = record.text();
            pendingFrom = start;
        }
        pendingTo = record.to();
    }

    @Override
    public void endBatch() {
        write(pending, pendingFrom, pendingTo);
        pendingFrom = 0;
        pendingTo = 0;
    }

    @Override
    public void finish(Consumer<Diagnostic> listener) {
        start();
        writeFrame(frameWriter::finish);
        try {
            UserStreams.flush(out);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public List<Draft> drafts() {
        return file == null ? List.of() : List.of(file);
    }

    /** The document's header is deferred until the first record, so that a run which fails at once prints nothing. */
    private void start() {
        if (!started) {
            started = true;
            writeFrame(frameWriter::start);
        }
    }

    private void writeFrame(Runnable part) {
        frame.truncate(0);
        part.run();
        write(frame, 0, frame.size());
    }

    private void write(TextBuffer text, int from, int to) {
        try {
            text.copyTo(out, from, to);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(IOException cause) {
        return file == null ? FileFailure.writing("the output", cause) : file.failure(cause);
    }
}
