package io.crmpath.internal.base.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A growable array of bytes, for output in UTF-8 and for all that waits on disk. {@link ByteReader} reads back the
 * numbers, texts and blocks. Unlike a {@link ByteArrayOutputStream}, it takes no lock and can be read without copying.
 */
public sealed class ByteWriter permits SpillingBuffer {
    byte[] bytes;
    int size;

    public ByteWriter() {
        bytes = new byte[512];
    }

    public final int size() {
        return size;
    }

    /** The backing array. It is valid up to {@link #size}, and until the next write. */
    public final byte[] array() {
        return bytes;
    }

    public final byte[] toByteArray() {
        return Arrays.copyOf(bytes, size);
    }

    /** Discards everything after the given size. */
    public final void truncate(int newSize) {
        size = newSize;
    }

    /** Writes one byte, such as an ASCII character. */
    public final void write(int b) {
        reserve(1);
        bytes[size++] = (byte) b;
    }

    public final void write(byte[] source) {
        write(source, 0, source.length);
    }

    public final void write(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, bytes, size, to - from);
        size += to - from;
    }

    /** Writes text in UTF-8. */
    public final void write(String text) {
        reserve(2 * text.length());
        byte[] target = bytes;
        int at = size;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                target[at++] = (byte) c;
            } else if (c < 0x800) {
                target[at++] = (byte) (0xC0 | c >> 6);
                target[at++] = (byte) (0x80 | (c & 0x3F));
            } else {
                write(text.getBytes(UTF_8));
                return;
            }
        }
        size = at;
    }

    /** Writes a number as a varint: seven bits in each byte, and the high bit set if more follow. */
    public final void writeNumber(long number) {
        long rest = number;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            write((int) rest | 0x80);
        }
        write((int) rest);
    }

    /** Writes the length and then the bytes. */
    public final void writeBlock(byte[] source, int from, int to) {
        writeNumber(to - from);
        write(source, from, to);
    }

    /** Writes a text with its length. One with surrogates is not in UTF-8, which would lose an unpaired one before a check can reject it. */
    public final void writeText(String text) {
        boolean hasSurrogate = false;
        for (int i = 0; i < text.length(); i++) {
            hasSurrogate |= Character.isSurrogate(text.charAt(i));
        }
        if (hasSurrogate) {
            writeNumber(2L * text.length() + 1);
            text.chars().forEach(this::writeNumber);
        } else {
            byte[] encoded = text.getBytes(UTF_8);
            writeNumber(2L * encoded.length);
            write(encoded);
        }
    }

    /** A view of the bytes, which is valid until the next write. */
    public final ByteBuffer asBuffer() {
        return ByteBuffer.wrap(bytes, 0, size);
    }

    public final void writeOptionalText(@Nullable String text) {
        write(text == null ? 0 : 1);
        if (text != null) {
            writeText(text);
        }
    }

    private void reserve(int more) {
        if (more > bytes.length - size) {
            makeRoom(more);
        }
    }

    void makeRoom(int more) {
        bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, more), bytes.length + bytes.length / 2));
    }

    @Override
    public final String toString() {
        return new String(bytes, 0, size, UTF_8);
    }
}
