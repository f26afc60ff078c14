package io.crmpath.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** The loop over terms that are N-Triples bytes already: {@code ByteLoop INPUT OUTPUT}. No mapper can do much less. */
public final class ByteLoop extends Loop<byte[]> {
    private static final byte[] END = ".\n".getBytes(UTF_8);

    private final OutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18);

    private ByteLoop(OutputStream out) {
        this.out = out;
    }

    public static void main(String[] arguments) throws IOException {
        try (OutputStream out = Files.newOutputStream(Path.of(arguments[1]))) {
            ByteLoop loop = new ByteLoop(out);
            loop.run(Path.of(arguments[0]));
            loop.flush();
        }
    }

    @Override
    byte[] iri(String iri) {
        return ("<" + iri + "> ").getBytes(UTF_8);
    }

    @Override
    byte[] text(String text) {
        return ("\"" + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\" ").getBytes(UTF_8);
    }

    @Override
    byte[] date(String dateTime) {
        return ("\"" + dateTime + "\"^^<http://www.w3.org/2001/XMLSchema#dateTime> ").getBytes(UTF_8);
    }

    @Override
    void write(byte[] subject, byte[] predicate, byte[] object) throws IOException {
        if (buffer.remaining() < subject.length + predicate.length + object.length + END.length) {
            flush();
        }
        buffer.put(subject).put(predicate).put(object).put(END);
    }

    private void flush() throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
