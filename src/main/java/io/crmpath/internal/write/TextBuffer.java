package io.crmpath.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A growable buffer of UTF-8 bytes. Unlike a {@link ByteArrayOutputStream}, it takes no lock and can be read without
 * copying.
 */
public final class TextBuffer extends OutputStream {
    private byte[] bytes = new byte[1 << 12];
    private int size;

    public int size() {
        return size;
    }

    /** Discards everything after the given size. */
    public void truncate(int newSize) {
        size = newSize;
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(bytes, size);
    }

    /** A writable view of a range of the bytes. It is valid until the next write. */
    public ByteBuffer slice(int from, int to) {
        return ByteBuffer.wrap(bytes, from, to - from).slice();
    }

    public void copyTo(OutputStream out, int from, int to) throws IOException {
        out.write(bytes, from, to - from);
    }

    @Override
    public void write(int b) {
        ensureCapacity(1);
        bytes[size++] = (byte) b;
    }

    @Override
    public void write(byte[] source) {
        write(source, 0, source.length);
    }

    @Override
    public void write(byte[] source, int offset, int length) {
        ensureCapacity(length);
        System.arraycopy(source, offset, bytes, size, length);
        size += length;
    }

    /** Writes bytes between two ASCII characters. */
    public void write(char opening, byte[] source, char closing) {
        ensureCapacity(source.length + 2);
        bytes[size] = (byte) opening;
        System.arraycopy(source, 0, bytes, size + 1, source.length);
        bytes[size + source.length + 1] = (byte) closing;
        size += source.length + 2;
    }

    /** Writes an ASCII character and four pieces, such as a line of N-Triples. */
    public void write(char opening, byte[] first, byte[] second, byte[] third, byte[] fourth) {
        ensureCapacity(1 + first.length + second.length + third.length + fourth.length);
        bytes[size] = (byte) opening;
        size = put(fourth, put(third, put(second, put(first, size + 1))));
    }

    private int put(byte[] source, int at) {
        System.arraycopy(source, 0, bytes, at, source.length);
        return at + source.length;
    }

    public void write(String text) {
        write(text.getBytes(UTF_8));
    }

    /** Writes text, replacing each ASCII character for which the table has an entry. */
    public void write(String text, Escapes escapes) {
        write(escapes.encode(text));
    }

    private void ensureCapacity(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length + bytes.length / 2));
        }
    }

    @Override
    public String toString() {
        return new String(bytes, 0, size, UTF_8);
    }
}
