package io.crmpath.internal.read.encoding;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes bytes to text, and never substitutes a character for invalid input. Without a byte-order mark, a setting or
 * an XML declaration it reads UTF-8, and switches to Windows-1252 if the first non-ASCII byte is not valid UTF-8,
 * however late in the file that byte comes.
 */
public final class Decoder implements Closeable {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String ENCODING_HINT = "set `input: {encoding: …}` in the mapping or " + Remedy.ENCODING
            + ", with a name such as windows-1252, windows-1250 or MacRoman; or save the file as UTF-8";

    /** What other encodings look like in Windows-1252: symbols inside words, words without ASCII, and UTF-8 pairs. */
    private static final Pattern NOT_WESTERN = Pattern.compile(
            "\\p{L}[‚ƒ†‡ˆ‰‹˜›¡¢£¤¥¦¨¬¯±³¸¹¼½¾¿÷¶]\\p{L}|\\p{Ll}[ŠŒŽŸ]|\\p{Ll}„\\p{Ll}|\\p{Ll}”\\p{Ll}|[\\u00A1-\\u00FF&&[^«»]]{4}|[ÂÃ][\\u00A1-\\u00BF‚ƒ„†‡ˆ‰Š‹ŒŽœžŸ]|â€|[‚ƒ][^\\x00-\\x7F]{2}");

    private static final Pattern UTF_8_PAIR = Pattern.compile("[ÂÃ][\\u00A1-\\u00BF‚ƒ„†‡ˆ‰Š‹ŒŽœžŸ]|â€");
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([^\"'>]+)[\"']");
    private static final int BLOCK = 1 << 16;

    private final InputStream source;
    private InputStream in;
    private final ByteBuffer bytes;
    private CharsetDecoder decoder;
    private boolean undecided;
    private boolean assumed;
    private boolean declaredWestern;
    private boolean ended;

    public Decoder(InputStream in, @Nullable Charset configured) throws IOException {
        this.source = in;
        this.in = in;
        // A folder may have very many small files, which need no large buffer.
        this.bytes = ByteBuffer.wrap(in.readNBytes(BLOCK));
        this.ended = bytes.remaining() < BLOCK;
        Charset bomCharset = fromBom();
        Charset known = bomCharset != null ? bomCharset : configured != null ? configured : fromZeroBytes();
        if (known == null) {
            known = fromDeclaration();
            declaredWestern = WESTERN.equals(known);
        }
        undecided = known == null;
        decoder = requireNonNullElse(known, UTF_8).newDecoder();
    }

    /**
     * Decodes more text into a buffer with room for at least two characters. Text before an error is returned first.
     *
     * @param warnings receives a warning when the encoding is assumed, or the declared encoding looks wrong
     * @return false at the end
     * @throws UnlocatedProblem if the next bytes cannot be read
     */
    boolean read(CharBuffer text, Consumer<UnlocatedProblem> warnings) throws IOException {
        int start = text.position();
        while (true) {
            int firstByte = bytes.position();
            CoderResult result = decoder.decode(bytes, text, ended);
            int count = text.position() - start;
            undecided &= count == bytes.position() - firstByte;
            if (count > 0) {
                if (assumed) {
                    checkWestern(text, start, firstByte);
                } else if (declaredWestern) {
                    checkDeclaration(text.duplicate().flip().position(start), warnings);
                }
                return true;
            }
            if (result.isError()) {
                recover(warnings);
            } else if (ended) {
                return false;
            } else {
                fill();
            }
        }
    }

    private void recover(Consumer<UnlocatedProblem> warnings) throws IOException {
        String badByte = "the byte 0x" + HexFormat.of().withUpperCase().toHexDigits(bytes.get(bytes.position()));
        if (!undecided) {
            throw new UnlocatedProblem(
                    Code.BAD_ENCODING,
                    badByte + " is not " + decoder.charset() + ", the encoding in which the text before it was read",
                    ENCODING_HINT);
        }
        undecided = false;
        assumed = true;
        decoder = WESTERN.newDecoder();
        warnings.accept(UnlocatedProblem.warning(
                Code.ASSUMED_ENCODING,
                badByte + " is not UTF-8, so the file is read as Windows-1252",
                "if letters come out wrong, " + ENCODING_HINT));
    }

    /**
     * Checks that the new text is plausible as Windows-1252. Includes the preceding bytes, since the switch to this
     * encoding happens in the middle of a word.
     */
    private void checkWestern(CharBuffer text, int start, int firstByte) {
        int context = Math.min(firstByte, 3);
        String seen = new String(bytes.array(), firstByte - context, bytes.position() - firstByte + context, WESTERN);
        Matcher suspect = NOT_WESTERN.matcher(seen);
        if (!suspect.find()) {
            return;
        }
        int good = suspect.start() - context;
        if (good > 0) {
            text.position(start + good);
            bytes.position(firstByte + good);
            return;
        }
        text.position(start);
        String around = seen.substring(0, Math.min(seen.length(), suspect.end() + 12))
                .lines()
                .findFirst()
                .orElse("");
        throw new UnlocatedProblem(
                Code.BAD_ENCODING,
                "the file is not UTF-8, and as Windows-1252 it would read " + quote(around),
                ENCODING_HINT);
    }

    private void checkDeclaration(CharSequence text, Consumer<UnlocatedProblem> warnings) {
        Matcher pair = UTF_8_PAIR.matcher(text);
        if (pair.find()) {
            declaredWestern = false;
            warnings.accept(UnlocatedProblem.warning(
                    Code.ASSUMED_ENCODING,
                    "the file is read in the encoding that it declares, but " + quote(pair.group())
                            + " looks like UTF-8",
                    "if it is, correct the declaration, or set `input: {encoding: UTF-8}` in the mapping"));
        }
    }

    /** The encoding that an XML declaration names. Null for Unicode encodings, which are detected from the bytes. */
    private @Nullable Charset fromDeclaration() {
        Matcher declaration = DECLARATION.matcher(
                new String(bytes.array(), 0, Math.min(bytes.limit(), 256), StandardCharsets.ISO_8859_1));
        if (!declaration.lookingAt() || declaration.group(1).matches("(?i)(utf|ucs).*|unicode|(us-)?ascii")) {
            return null;
        }
        String name = declaration.group(1);
        try {
            // Files that declare Latin-1 often have the curly quotes of Windows-1252, and never mean control codes.
            Charset declared = Charset.forName(name.equalsIgnoreCase("macintosh") ? "x-MacRoman" : name);
            return declared.equals(StandardCharsets.ISO_8859_1) ? WESTERN : declared;
        } catch (IllegalArgumentException e) {
            throw new UnlocatedProblem(
                    Code.BAD_ENCODING, "the declared encoding " + quote(name) + " is not known", ENCODING_HINT);
        }
    }

    /** An upper bound on the remaining characters if all bytes have been read; otherwise the block size. */
    int lengthHint() {
        return ended ? bytes.remaining() + 2 : BLOCK;
    }

    /** Whether more than the bytes at hand remain, and are so far read as UTF-8. */
    boolean hasMuchUtf8() {
        return !ended && decoder.charset().equals(UTF_8);
    }

    /** The bytes that are not decoded yet. Nothing can be decoded until {@link #resume}. */
    InputStream suspend() {
        return new SequenceInputStream(
                new ByteArrayInputStream(Arrays.copyOfRange(bytes.array(), bytes.position(), bytes.limit())),
                CloseShieldInputStream.wrap(in));
    }

    /** Goes on with other bytes. If those that were skipped had UTF-8 beyond ASCII, that settles the encoding. */
    void resume(InputStream rest, boolean skippedNonAscii) {
        in = rest;
        bytes.limit(0);
        undecided &= !skippedNonAscii;
    }

    private @Nullable Charset fromBom() {
        for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")) {
            ByteBuffer bom = Charset.forName(name).encode("\uFEFF");
            if (bytes.remaining() >= bom.remaining()
                    && bytes.slice(0, bom.remaining()).equals(bom)) {
                bytes.position(bom.remaining());
                return Charset.forName(name);
            }
        }
        return null;
    }

    /** Detects UTF-16 without a byte-order mark by the zero bytes in its delimiters and line ends. */
    private @Nullable Charset fromZeroBytes() {
        int[] zeros = new int[2];
        int length = Math.min(bytes.remaining(), 1024);
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes.get(i) == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= Math.max(1, 4 * Math.min(zeros[0], zeros[1]))) {
            return null;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private void fill() throws IOException {
        bytes.compact();
        int wanted = bytes.remaining();
        int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
        bytes.position(bytes.position() + count).flip();
        ended = count < wanted;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
