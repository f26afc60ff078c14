package io.crmpath.benchmarks.floor;

import java.nio.ByteBuffer;

/** UTF-8 text in an array that is reused, and never grows. */
final class Bytes {
    final byte[] array;
    int length;

    Bytes(int capacity) {
        array = new byte[capacity];
    }

    boolean isPresent() {
        return length > 0;
    }

    Bytes clear() {
        length = 0;
        return this;
    }

    Bytes add(char ascii) {
        array[length++] = (byte) ascii;
        return this;
    }

    Bytes add(byte[] more) {
        return add(more, 0, more.length);
    }

    Bytes add(Bytes more) {
        return add(more.array, 0, more.length);
    }

    Bytes add(byte[] more, int from, int to) {
        System.arraycopy(more, from, array, length, to - from);
        length += to - from;
        return this;
    }

    Bytes addDecimal(int number) {
        if (number >= 10) {
            addDecimal(number / 10);
        }
        return add((char) ('0' + number % 10));
    }

    /** Adds the text as it stands between the quotes of a literal. */
    Bytes addEscaped(Bytes text) {
        int from = 0;
        for (int i = 0; i < text.length; i++) {
            if (text.array[i] == '"' || text.array[i] == '\\') {
                add(text.array, from, i).add('\\');
                from = i;
            }
        }
        return add(text.array, from, text.length);
    }

    int utf16Length() {
        int units = length;
        for (int i = 0; i < length; i++) {
            if (array[i] < (byte) 0xC0) {
                units--;
            } else if ((array[i] & 0xF8) == 0xF0) {
                units++;
            }
        }
        return units;
    }

    ByteBuffer asBuffer() {
        return ByteBuffer.wrap(array, 0, length);
    }
}
