package io.crmpath.internal.run.destination;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.OrderedExecutor;
import io.crmpath.internal.base.io.Draft;
import io.crmpath.internal.base.io.DraftFile;
import io.crmpath.internal.base.io.DraftFolder;
import java.io.OutputStream;
import java.util.Deque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where encoded records go: a stream, a file or a folder. It lends out the blocks that workers fill. */
public abstract sealed class ByteOutput implements AutoCloseable permits DocumentOutput, FolderOutput {
    final OrderedExecutor executor;
    private final Queue<TextBlock> all = new ConcurrentLinkedQueue<>();
    private final Deque<TextBlock> spare = new ConcurrentLinkedDeque<>();

    ByteOutput(OrderedExecutor executor) {
        this.executor = executor;
    }

    /** One document in a stream, which only the calling thread writes to, and which is left open. */
    public static ByteOutput stream(WriterFactory writers, OutputStream out, OrderedExecutor executor) {
        return new DocumentOutput(writers.newEncoder(), out, null, executor);
    }

    /** One document in a file. */
    public static ByteOutput file(WriterFactory writers, DraftFile file, OrderedExecutor executor) {
        return new DocumentOutput(writers.newEncoder(), file.rawStream(), file, executor);
    }

    /**
     * A file for each record.
     *
     * @param base if given, a file's path is its IRI relative to this base; otherwise the file is named by the record's id
     */
    public static ByteOutput folder(DraftFolder folder, @Nullable String base, OrderedExecutor executor) {
        return new FolderOutput(folder, base, executor);
    }

    /** An empty block, for any thread. */
    final TextBlock borrow() {
        TextBlock block = spare.poll();
        if (block == null) {
            block = new TextBlock();
            all.add(block);
        }
        return block;
    }

    /** Writes the accepted records of a block, now or in the background, and takes the block back. */
    final void write(TextBlock block) {
        if (block.accepted.isEmpty()) {
            recycle(block);
        } else {
            writeAndRecycle(block);
        }
    }

    abstract void writeAndRecycle(TextBlock block);

    final void recycle(TextBlock block) {
        block.clear();
        spare.push(block);
    }

    /** Writes what follows the last record, and waits until all is written. */
    abstract void finish(Consumer<Diagnostic> listener);

    abstract Optional<Draft> draft();

    @Override
    public final void close() {
        all.forEach(block -> block.bytes.close());
    }
}
