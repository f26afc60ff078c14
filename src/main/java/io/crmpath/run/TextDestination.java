package io.crmpath.run;

import io.crmpath.diagnostic.FileFailure;
import io.crmpath.output.RecordWriter;
import io.crmpath.output.SafeFile;
import io.crmpath.output.TextBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the records as one document, to a stream or to a file that appears only on success. */
final class TextDestination implements Destination {
    private final Function<TextBuffer, RecordWriter> writers;
    private final OutputStream out;
    private final @Nullable SafeFile file;
    private final TextBuffer frame = new TextBuffer();
    private final RecordWriter frameWriter;
    private boolean started;

    // Records that follow each other in a buffer are written in one piece.
    private TextBuffer pending = frame;
    private int pendingFrom;
    private int pendingTo;

    TextDestination(Function<TextBuffer, RecordWriter> writers, OutputStream out, @Nullable SafeFile file) {
        this.writers = writers;
        this.out = out;
        this.file = file;
        this.frameWriter = writers.apply(frame);
    }

    @Override
    public RecordWriter newWriter(TextBuffer buffer) {
        return writers.apply(buffer);
    }

    @Override
    public void accept(Task record, TextBuffer text) {
        int start =
                started ? record.from : record.from + frameWriter.separator().length();
        start();
        if (!text.equals(pending) || start != pendingTo) {
            endBatch();
            pending = text;
            pendingFrom = start;
        }
        pendingTo = record.to;
    }

    @Override
    public void endBatch() {
        write(pending, pendingFrom, pendingTo);
        pendingFrom = 0;
        pendingTo = 0;
    }

    @Override
    public void commit() {
        start();
        writeFrame(frameWriter::finish);
        try {
            out.flush();
        } catch (IOException e) {
            throw failure(e);
        }
        if (file != null) {
            file.commit();
        }
    }

    @Override
    public boolean isAtomic() {
        return file != null;
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }

    /** The head waits for the first record, so that a run which fails at once prints nothing. */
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
