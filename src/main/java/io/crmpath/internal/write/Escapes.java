package io.crmpath.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.map.graph.NodeTable;
import java.util.HexFormat;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The escape sequences for the ASCII characters that a syntax cannot contain literally. */
public final class Escapes {
    /** For strings in N-Triples and Turtle. */
    public static final Escapes STRING = new Escapes(c -> switch (c) {
        case '"' -> "\\\"";
        case '\\' -> "\\\\";
        case '\n' -> "\\n";
        case '\r' -> "\\r";
        case '\t' -> "\\t";
        default -> c < ' ' || c == 0x7F ? unicodeEscape(c) : "";
    });

    /** For text and attributes in XML. A parser would turn a bare carriage return into a line feed. */
    public static final Escapes XML = new Escapes(c -> switch (c) {
        case '&' -> "&amp;";
        case '<' -> "&lt;";
        case '>' -> "&gt;";
        case '"' -> "&quot;";
        case '\r' -> "&#13;";
        default -> "";
    });

    /** For strings in JSON. */
    public static final Escapes JSON = new Escapes(c -> switch (c) {
        case '"' -> "\\\"";
        case '\\' -> "\\\\";
        case '\b' -> "\\b";
        case '\f' -> "\\f";
        case '\n' -> "\\n";
        case '\r' -> "\\r";
        case '\t' -> "\\t";
        default -> c < ' ' ? unicodeEscape(c) : "";
    });

    private final byte[] @Nullable [] replacements = new byte[256][];

    private Escapes(IntFunction<String> escaper) {
        for (int c = 0; c < 0x80; c++) {
            String replacement = escaper.apply(c);
            replacements[c] = replacement.isEmpty() ? null : replacement.getBytes(UTF_8);
        }
    }

    private static String unicodeEscape(int c) {
        return "\\u" + HexFormat.of().withUpperCase().toHexDigits((char) c);
    }

    public void write(NodeTable nodes, int node, ByteWriter out) {
        write(nodes.bytes(), nodes.start(node), nodes.end(node), out);
    }

    public String escape(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        ByteWriter out = new ByteWriter();
        write(bytes, 0, bytes.length, out);
        return out.toString();
    }

    private void write(byte[] text, int from, int to, ByteWriter out) {
        int plain = from;
        for (int i = from; i < to; i++) {
            byte[] replacement = replacements[text[i] & 0xFF];
            if (replacement != null) {
                out.write(text, plain, i);
                out.write(replacement);
                plain = i + 1;
            }
        }
        out.write(text, plain, to);
    }
}
