package io.crmpath.internal.read.encoding;

import static io.crmpath.internal.base.text.Words.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text, never replacing what it cannot read. Without a byte-order mark, a setting or an XML declaration it reads UTF-8,
 * and changes to Windows-1252 if the first byte beyond ASCII is not UTF-8, however late that comes.
 */
public final class Decoder implements Closeable {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String SETTING = "set `input: {encoding: …}` in the mapping or " + Remedy.ENCODING
            + ", with a name such as windows-1252, windows-1250 or MacRoman; or save the file as UTF-8";

    /** What other code pages look like in Windows-1252: signs inside words, words without ASCII, and UTF-8 pairs. */
    private static final Pattern NOT_WESTERN = Pattern.compile(
            "\\p{L}[‚ƒ†‡ˆ‰‹˜›¡¢£¤¥¦¨¬¯±³¸¹¼½¾¿÷¶]\\p{L}|\\p{Ll}[ŠŒŽŸ]|\\p{Ll}„\\p{Ll}|\\p{Ll}”\\p{Ll}|[\\u00A1-\\u00FF&&[^«»]]{4}|[ÂÃ][\\u00A1-\\u00BF‚ƒ„†‡ˆ‰Š‹ŒŽœžŸ]|â€|[‚ƒ][^\\x00-\\x7F]{2}");

    private static final Pattern UTF_8_PAIR = Pattern.compile("[ÂÃ][\\u00A1-\\u00BF‚ƒ„†‡ˆ‰Š‹ŒŽœžŸ]|â€");
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([^\"'>]+)[\"']");
    private static final int BLOCK = 1 << 16;

    private final InputStream in;
    private final ByteBuffer bytes;
    private CharsetDecoder decoder;
    private boolean undecided;
    private boolean assumed;
    private boolean declaredWestern;
    private boolean ended;

    public Decoder(InputStream in, @Nullable Charset stated) throws IOException {
        this.in = in;
        // A folder may have very many small files, which need no large buffer.
        this.bytes = ByteBuffer.wrap(in.readNBytes(BLOCK));
        this.ended = bytes.remaining() < BLOCK;
        Charset marked = byMark();
        Charset known = marked != null ? marked : stated != null ? stated : byZeros();
        if (known == null) {
            known = byDeclaration();
            declaredWestern = WESTERN.equals(known);
        }
        undecided = known == null;
        decoder = requireNonNullElse(known, UTF_8).newDecoder();
    }

    /**
     * Decodes some more into a buffer with room for at least two characters. Text before a fault is delivered first.
     *
     * @param doubts hears that the encoding is assumed from here on
     * @return false at the end
     * @throws UnlocatedProblem if the next bytes cannot be read
     */
    boolean read(CharBuffer text, Consumer<UnlocatedProblem> doubts) throws IOException {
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
                    doubtDeclaration(text.duplicate().flip().position(start), doubts);
                }
                return true;
            }
            if (result.isError()) {
                recover(doubts);
            } else if (ended) {
                return false;
            } else {
                fill();
            }
        }
    }

    private void recover(Consumer<UnlocatedProblem> doubts) throws IOException {
        String badByte = "the byte 0x" + HexFormat.of().withUpperCase().toHexDigits(bytes.get(bytes.position()));
        if (!undecided) {
            throw new UnlocatedProblem(
                    Code.BAD_ENCODING,
                    badByte + " is not " + decoder.charset() + ", the encoding in which the text before it was read",
                    SETTING);
        }
        undecided = false;
        assumed = true;
        decoder = WESTERN.newDecoder();
        doubts.accept(UnlocatedProblem.doubt(
                Code.ASSUMED_ENCODING,
                badByte + " is not UTF-8, so the file is read as Windows-1252",
                "if letters come out wrong, " + SETTING));
    }

    /** Looks at the bytes before the new text too, since the switch to this encoding happens in the middle of a word. */
    private void checkWestern(CharBuffer text, int start, int firstByte) {
        int context = Math.min(firstByte, 3);
        String seen = new String(bytes.array(), firstByte - context, bytes.position() - firstByte + context, WESTERN);
        Matcher odd = NOT_WESTERN.matcher(seen);
        if (!odd.find()) {
            return;
        }
        int good = odd.start() - context;
        if (good > 0) {
            text.position(start + good);
            bytes.position(firstByte + good);
            return;
        }
        text.position(start);
        String around = seen.substring(0, Math.min(seen.length(), odd.end() + 12))
                .lines()
                .findFirst()
                .orElse("");
        throw new UnlocatedProblem(
                Code.BAD_ENCODING,
                "the file is not UTF-8, and as Windows-1252 it would read " + quote(around),
                SETTING);
    }

    private void doubtDeclaration(CharSequence text, Consumer<UnlocatedProblem> doubts) {
        Matcher pair = UTF_8_PAIR.matcher(text);
        if (pair.find()) {
            declaredWestern = false;
            doubts.accept(UnlocatedProblem.doubt(
                    Code.ASSUMED_ENCODING,
                    "the file is read in the encoding that it declares, but " + quote(pair.group())
                            + " looks like UTF-8",
                    "if it is, correct the declaration, or set `input: {encoding: UTF-8}` in the mapping"));
        }
    }

    /** The encoding that an XML declaration names, unless it is one of Unicode's, which show by themselves. */
    private @Nullable Charset byDeclaration() {
        Matcher declaration = DECLARATION.matcher(
                new String(bytes.array(), 0, Math.min(bytes.limit(), 256), StandardCharsets.ISO_8859_1));
        if (!declaration.lookingAt() || declaration.group(1).matches("(?i)(utf|ucs).*|unicode|(us-)?ascii")) {
            return null;
        }
        String name = declaration.group(1);
        try {
            // Files that declare Latin-1 often have the curly quotes of its superset, and never mean its control codes.
            Charset declared = Charset.forName(name.equalsIgnoreCase("macintosh") ? "x-MacRoman" : name);
            return declared.equals(StandardCharsets.ISO_8859_1) ? WESTERN : declared;
        } catch (IllegalArgumentException e) {
            throw new UnlocatedProblem(
                    Code.BAD_ENCODING, "the declared encoding " + quote(name) + " is not known", SETTING);
        }
    }

    /** At most how many characters remain, if all bytes have been read. */
    int lengthHint() {
        return ended ? bytes.remaining() + 2 : BLOCK;
    }

    private @Nullable Charset byMark() {
        for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")) {
            ByteBuffer mark = Charset.forName(name).encode("\uFEFF");
            if (bytes.remaining() >= mark.remaining()
                    && bytes.slice(0, mark.remaining()).equals(mark)) {
                bytes.position(mark.remaining());
                return Charset.forName(name);
            }
        }
        return null;
    }

    /** UTF-16 without a mark shows in the zero bytes of its separators and line ends. */
    private @Nullable Charset byZeros() {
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
        in.close();
    }
}
