package io.crmpath.benchmarks.floor;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Writes crmpath's lines for the nine columns of the seeded groups, and can do nothing else: {@code Floor INPUT OUTPUT}.
 *
 * <p>No cell of that table has a line break, so each core can take any slice of the file and convert the rows that start in
 * it. The slices reach the output in the order in which they are finished, so no thread waits for another.
 */
public final class Floor {
    private static final int SLICE = 1 << 15;
    private static final int LONGEST_ROW = 1 << 11;

    private final FileChannel input;
    private final FileChannel output;
    private final IdSet ids;
    private final AtomicLong nextSlice = new AtomicLong();
    private final AtomicLong outputSize = new AtomicLong();

    private Floor(FileChannel input, FileChannel output) throws IOException {
        this.input = input;
        this.output = output;
        this.ids = new IdSet(input.size() / 200);
    }

    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        int cores = Runtime.getRuntime().availableProcessors();
        ExecutorService threads = Executors.newFixedThreadPool(cores);
        try (FileChannel input = FileChannel.open(Path.of(arguments[0]));
                FileChannel output = FileChannel.open(Path.of(arguments[1]), CREATE, TRUNCATE_EXISTING, WRITE)) {
            Callable<Boolean> worker = new Floor(input, output)::convertSlices;
            for (Future<Boolean> result : threads.invokeAll(Collections.nCopies(cores, worker))) {
                result.get();
            }
        } finally {
            threads.shutdown();
        }
    }

    private boolean convertSlices() throws IOException, GeneralSecurityException {
        byte[] slice = new byte[SLICE + LONGEST_ROW];
        Row row = new Row();
        Bytes lines = new Bytes(64 * SLICE);
        GroupLines group = new GroupLines(row, lines);
        for (int length = readNext(slice); length > 0; length = readNext(slice)) {
            // A row belongs to the slice with the line break before it. That also skips the header.
            int at = 0;
            while (at < length && slice[at] != '\n') {
                at++;
            }
            while (at < SLICE && at + 1 < length) {
                at = row.parse(slice, at + 1);
                row.check();
                ids.add(row.id);
                group.write();
            }
            append(lines.asBuffer());
            lines.clear();
        }
        return true;
    }

    private int readNext(byte[] slice) throws IOException {
        long start = nextSlice.getAndAdd(SLICE);
        ByteBuffer buffer = ByteBuffer.wrap(slice);
        int read = 0;
        while (read >= 0 && buffer.hasRemaining()) {
            read = input.read(buffer, start + buffer.position());
        }
        return buffer.position();
    }

    private void append(ByteBuffer lines) throws IOException {
        long start = outputSize.getAndAdd(lines.remaining());
        while (lines.hasRemaining()) {
            output.write(lines, start + lines.position());
        }
    }
}
