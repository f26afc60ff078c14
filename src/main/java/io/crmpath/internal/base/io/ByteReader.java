package io.crmpath.internal.base.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/** Reads the numbers, texts and blocks that a {@link ByteWriter} wrote. */
public final class ByteReader {
    private final byte[] bytes;
    private int position;

    public ByteReader(byte[] bytes) {
        this.bytes = bytes;
    }

    public byte[] array() {
        return bytes;
    }

    public int position() {
        return position;
    }

    public boolean hasMore() {
        return position < bytes.length;
    }

    public int readByte() {
        return bytes[position++];
    }

    public long readNumber() {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    public int readInt() {
        return (int) readNumber();
    }

    /** Moves past a block, and returns the index at which its content starts. It ends at {@link #position}. */
    public int skipBlock() {
        int length = readInt();
        position += length;
        return position - length;
    }

    public String readText() {
        long header = readNumber();
        int length = (int) (header / 2);
        if (header % 2 == 0) {
            position += length;
            return new String(bytes, position - length, length, UTF_8);
        }
        char[] text = new char[length];
        for (int i = 0; i < length; i++) {
            text[i] = (char) readNumber();
        }
        return new String(text);
    }

    public @Nullable String readOptionalText() {
        return readByte() == 0 ? null : readText();
    }
}
