package io.crmpath.internal.read.spill;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.xpath.XmlNode;
import io.crmpath.internal.value.cell.SheetCell;
import io.crmpath.internal.value.cell.TaggedText;
import io.crmpath.internal.value.cell.TypedCell;
import io.crmpath.internal.value.cell.UnusableCell;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link CellEncoder} wrote. An XML record comes back as its {@link XmlNode}. */
public final class CellDecoder {
    private static final List<CellTag> TAGS = List.of(CellTag.values());
    private static final List<TypedCell.Kind> TYPES = List.of(TypedCell.Kind.values());
    private static final List<XmlNode.Kind> NODES = List.of(XmlNode.Kind.values());

    private final ByteBuffer bytes;
    private @Nullable XmlNode record;

    private CellDecoder(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    /** Decodes one cell, and leaves the buffer positioned after it. */
    public static @Nullable Object decode(ByteBuffer bytes) {
        return new CellDecoder(bytes).read();
    }

    private @Nullable Object read() {
        return switch (TAGS.get(bytes.get())) {
            case NULL -> null;
            case NARROW_TEXT -> narrowText();
            case WIDE_TEXT -> wideText();
            case LONG -> bytes.getLong();
            case TYPED -> new TypedCell(TYPES.get(bytes.get()), text());
            case TAGGED -> new TaggedText(text(), text());
            case SHEET -> sheetCell(bytes.get() == 1);
            case UNUSABLE -> new UnusableCell(text(), UnlocatedProblem.warning(Code.valueOf(text()), text(), text()));
            case LIST -> list(bytes.getInt());
            case MAP -> map(bytes.getInt());
            case XML -> {
                node(bytes.getLong());
                yield record;
            }
        };
    }

    private String text() {
        return (String) requireNonNull(read());
    }

    private String narrowText() {
        byte[] text = new byte[bytes.getInt()];
        bytes.get(text);
        return new String(text, StandardCharsets.ISO_8859_1);
    }

    private String wideText() {
        char[] text = new char[bytes.getInt()];
        bytes.asCharBuffer().get(text);
        bytes.position(bytes.position() + 2 * text.length);
        return new String(text);
    }

    private SheetCell sheetCell(boolean isError) {
        return new SheetCell(read(), read(), (String) read(), (String) read(), (String) read(), isError);
    }

    private List<@Nullable Object> list(int size) {
        List<@Nullable Object> items = new ArrayList<>(size);
        while (items.size() < size) {
            items.add(read());
        }
        return items;
    }

    private Map<String, @Nullable Object> map(int size) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            members.put(text(), read());
        }
        return members;
    }

    private XmlNode node(long orderOfRecord) {
        XmlNode.Kind kind = NODES.get(bytes.get());
        long order = bytes.getLong();
        int line = bytes.getInt();
        int parts = bytes.getInt();
        XmlNode node = new XmlNode(kind, new XmlNode.Name(text(), text(), text()), text(), line, order);
        for (int i = 0; i < parts; i++) {
            node.add(node(orderOfRecord));
        }
        record = order == orderOfRecord ? node : record;
        return node;
    }
}
