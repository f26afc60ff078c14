package io.crmpath.internal.read.spill;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.xpath.XmlNode;
import io.crmpath.internal.read.xpath.XmlRecord;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.SheetCell;
import io.crmpath.internal.value.cell.TaggedText;
import io.crmpath.internal.value.cell.TypedCell;
import io.crmpath.internal.value.cell.UnusableCell;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns any of the {@link Cells}, a {@code Long} or an {@link XmlRecord} into bytes that {@link CellDecoder} reads. */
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

    /**
     * Encodes a cell into a buffer that the next call overwrites. Throws an {@link UnlocatedProblem} if the cell
     * exceeds the limit.
     */
    public ByteBuffer encode(Object cell) {
        bytes.clear();
        write(cell);
        return bytes.flip();
    }

    private void write(@Nullable Object cell) {
        if (cell == null) {
            start(CellTag.NULL, 0);
        } else if (cell instanceof String text) {
            text(text);
        } else if (cell instanceof Long number) {
            start(CellTag.LONG, Long.BYTES).putLong(number);
        } else if (cell instanceof TypedCell typed) {
            start(CellTag.TYPED, 1).put((byte) typed.kind().ordinal());
            text(typed.text());
        } else if (cell instanceof List<?> items) {
            start(CellTag.LIST, Integer.BYTES).putInt(items.size());
            items.forEach(this::write);
        } else if (cell instanceof Map<?, ?> members) {
            start(CellTag.MAP, Integer.BYTES).putInt(members.size());
            members.forEach((name, value) -> writeAll(String.valueOf(name), value));
        } else if (cell instanceof SheetCell sheet) {
            start(CellTag.SHEET, 1).put((byte) (sheet.isError() ? 1 : 0));
            writeAll(sheet.stored(), sheet.shown(), sheet.hidden(), sheet.link(), sheet.mergedInto());
        } else if (cell instanceof TaggedText tagged) {
            start(CellTag.TAGGED, 0);
            writeAll(tagged.text(), tagged.language());
        } else if (cell instanceof UnusableCell unusable) {
            UnlocatedProblem problem = unusable.problem();
            start(CellTag.UNUSABLE, 0);
            writeAll(unusable.shown(), problem.code().name(), problem.problem(), problem.hint());
        } else {
            XmlNode record = ((XmlRecord) cell).excerpt();
            start(CellTag.XML, Long.BYTES).putLong(record.order());
            node(record.root());
        }
    }

    private void writeAll(@Nullable Object... cells) {
        for (Object cell : cells) {
            write(cell);
        }
    }

    private void node(XmlNode node) {
        ensureCapacity(1 + Long.BYTES + 2 * Integer.BYTES)
                .put((byte) node.kind().ordinal())
                .putLong(node.order())
                .putInt(node.line())
                .putInt(node.attributes().size() + node.children().size());
        writeAll(node.name().namespace(), node.name().prefix(), node.name().local(), node.text());
        node.attributes().forEach(this::node);
        node.children().forEach(this::node);
    }

    private void text(String text) {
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
            text.chars().forEach(c -> bytes.putChar((char) c));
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
