package io.crmpath.internal.read.spill;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.xpath.XmlNode;
import io.crmpath.internal.read.xpath.XmlRecord;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.cell.SheetCell;
import io.crmpath.internal.value.cell.TaggedText;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.cell.TypedCell;
import io.crmpath.internal.value.cell.UnusableCell;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a {@link Cell}, plain texts or an {@link XmlRecord} into bytes that {@link CellDecoder} reads. Origins are not stored. Each method returns a buffer that the next call overwrites, and throws an {@link UnlocatedProblem} if the bytes exceed the limit.
 */
@SuppressWarnings("EnumOrdinal") // The bytes do not outlast the run.
public final class CellEncoder {
    private final boolean isLimited;
    private ByteBuffer bytes = ByteBuffer.allocate(256);

    /** Creates an encoder that enforces the size limit for a stored row. */
    public CellEncoder() {
        this(true);
    }

    private CellEncoder(boolean isLimited) {
        this.isLimited = isLimited;
    }

    /** Creates an encoder for text that is exempt from the size limit for a stored row. */
    public static CellEncoder unlimited() {
        return new CellEncoder(false);
    }

    public ByteBuffer encode(@Nullable Cell cell) {
        bytes.clear();
        write(cell);
        return bytes.flip();
    }

    public ByteBuffer encodeText(String text) {
        bytes.clear();
        text(text);
        return bytes.flip();
    }

    public ByteBuffer encodeTexts(List<? extends @Nullable String> texts) {
        bytes.clear();
        start(CellTag.LIST, Integer.BYTES).putInt(texts.size());
        for (String text : texts) {
            text(text);
        }
        return bytes.flip();
    }

    public ByteBuffer encodeXml(XmlRecord record) {
        bytes.clear();
        XmlNode excerpt = record.excerpt();
        start(CellTag.XML, Long.BYTES).putLong(excerpt.order());
        node(excerpt.root());
        return bytes.flip();
    }

    private void write(@Nullable Cell cell) {
        if (cell == null) {
            start(CellTag.NULL, 0);
        } else if (cell instanceof TextCell text) {
            text(text.text());
        } else if (cell instanceof TypedCell typed) {
            start(CellTag.TYPED, 1).put((byte) typed.kind().ordinal());
            text(typed.text());
        } else if (cell instanceof ListCell list) {
            start(CellTag.LIST, Integer.BYTES).putInt(list.items().size());
            for (Cell item : list.items()) {
                write(item);
            }
        } else if (cell instanceof ObjectCell object) {
            start(CellTag.MAP, Integer.BYTES).putInt(object.members().size());
            for (Map.Entry<String, @Nullable Cell> member : object.members().entrySet()) {
                text(member.getKey());
                write(member.getValue());
            }
        } else if (cell instanceof SheetCell sheet) {
            start(CellTag.SHEET, 1).put((byte) (sheet.isError() ? 1 : 0));
            write(sheet.stored());
            write(sheet.shown());
            texts(sheet.hidden(), sheet.link(), sheet.mergedInto());
        } else if (cell instanceof TaggedText tagged) {
            start(CellTag.TAGGED, 0);
            texts(tagged.text(), tagged.language());
        } else {
            UnlocatedProblem problem = ((UnusableCell) cell).problem();
            start(CellTag.UNUSABLE, 0);
            texts(cell.toString(), problem.code().name(), problem.problem(), problem.hint());
        }
    }

    private void texts(@Nullable String... texts) {
        for (String text : texts) {
            text(text);
        }
    }

    private void node(XmlNode node) {
        ensureCapacity(1 + Long.BYTES + 2 * Integer.BYTES)
                .put((byte) node.kind().ordinal())
                .putLong(node.order())
                .putInt(node.line())
                .putInt(node.attributes().size() + node.children().size());
        texts(node.name().namespace(), node.name().prefix(), node.name().local(), node.text());
        node.attributes().forEach(this::node);
        node.children().forEach(this::node);
    }

    private void text(@Nullable String text) {
        if (text == null) {
            start(CellTag.NULL, 0);
            return;
        }
        int all = 0;
        for (int i = 0; i < text.length(); i++) {
            all |= text.charAt(i);
        }
        if (all <= 0xFF) {
            start(CellTag.NARROW_TEXT, Integer.BYTES + text.length())
                    .putInt(text.length())
                    .put(text.getBytes(StandardCharsets.ISO_8859_1));
        } else {
            start(CellTag.WIDE_TEXT, Integer.BYTES + 2L * text.length()).putInt(text.length());
            for (int i = 0; i < text.length(); i++) {
                bytes.putChar(text.charAt(i));
            }
        }
    }

    private ByteBuffer start(CellTag tag, long length) {
        return ensureCapacity(1 + length).put((byte) tag.ordinal());
    }

    private ByteBuffer ensureCapacity(long length) {
        if (bytes.remaining() < length) {
            long needed = bytes.position() + length;
            if (isLimited) {
                Limit.STORED_ROW.check(needed);
            }
            bytes = ByteBuffer.allocate((int) (needed + needed / 2)).put(bytes.flip());
        }
        return bytes;
    }
}
