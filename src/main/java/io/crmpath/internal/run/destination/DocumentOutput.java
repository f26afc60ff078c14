package io.crmpath.internal.run.destination;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.OrderedExecutor;
import io.crmpath.internal.base.io.Draft;
import io.crmpath.internal.base.io.DraftFile;
import io.crmpath.internal.base.io.GzipBlocks;
import io.crmpath.internal.base.io.UserStreams;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.write.RecordEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the records as one document. A file is compressed by the workers, and written in the background. */
final class DocumentOutput extends ByteOutput {
    private final RecordEncoder format;
    private final OutputStream out;
    private final @Nullable DraftFile file;
    private final @Nullable GzipBlocks gzip;
    private boolean started;

    @FunctionalInterface
    private interface Write {
        void run() throws IOException;
    }

    DocumentOutput(RecordEncoder format, OutputStream out, @Nullable DraftFile file, OrderedExecutor executor) {
        super(executor);
        this.format = format;
        this.out = out;
        this.file = file;
        this.gzip = file != null && file.isGzip() ? new GzipBlocks(out) : null;
    }

    @Override
    void writeAndRecycle(TextBlock block) {
        block.skipped = started ? 0 : format.separator().length();
        start();
        send(block);
    }

    @Override
    void finish(Consumer<Diagnostic> listener) {
        start();
        send(format.footer());
        executor.drain();
        if (gzip != null) {
            attempt(gzip::finish);
        }
        attempt(() -> UserStreams.flush(out));
    }

    @Override
    Optional<Draft> draft() {
        return Optional.ofNullable(file);
    }

    /** The document's header is deferred until the first record, so that a run which fails at once prints nothing. */
    private void start() {
        if (!started) {
            started = true;
            send(format.header());
        }
    }

    private void send(String text) {
        TextBlock block = borrow();
        block.addText(text);
        send(block);
    }

    private void send(TextBlock block) {
        if (gzip != null) {
            executor.submitToBackground(() -> compress(block, gzip));
        } else if (file != null) {
            executor.runInBackground(() -> copy(block));
        } else {
            copy(block);
        }
    }

    private void copy(TextBlock block) {
        attempt(() -> block.copyTo(out));
        recycle(block);
    }

    private Runnable compress(TextBlock block, GzipBlocks blocks) {
        TextBlock compressed = borrow();
        attempt(() -> GzipBlocks.compress(block::copyTo, compressed.bytes));
        return () -> {
            attempt(() -> blocks.write(block::copyTo, compressed.bytes));
            recycle(block);
            recycle(compressed);
        };
    }

    private void attempt(Write write) {
        try {
            write.run();
        } catch (IOException e) {
            throw file == null ? FileFailure.writing("the output", e) : file.failure(e);
        }
    }
}
