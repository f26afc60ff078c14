package io.crmpath.internal.read.spill;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.xpath.XmlNode;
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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link CellEncoder} wrote. Each method leaves the buffer positioned after what it read. */
public final class CellDecoder {
    private static final List<CellTag> TAGS = List.of(CellTag.values());
    private static final List<TypedCell.Kind> TYPES = List.of(TypedCell.Kind.values());
    private static final List<XmlNode.Kind> NODES = List.of(XmlNode.Kind.values());

    private final ByteBuffer bytes;
    private @Nullable XmlNode record;

    private CellDecoder(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    public static @Nullable Cell decode(ByteBuffer bytes) {
        return new CellDecoder(bytes).read();
    }

    public static String decodeText(ByteBuffer bytes) {
        return new CellDecoder(bytes).text();
    }

    public static List<@Nullable String> decodeTexts(ByteBuffer bytes) {
        CellDecoder decoder = new CellDecoder(bytes);
        decoder.tag();
        int size = bytes.getInt();
        List<@Nullable String> texts = new ArrayList<>(size);
        while (texts.size() < size) {
            texts.add(decoder.nullableText());
        }
        return texts;
    }

    /** The element of an XML record, inside its outer elements. */
    public static XmlNode decodeXml(ByteBuffer bytes) {
        CellDecoder decoder = new CellDecoder(bytes);
        decoder.tag();
        decoder.node(bytes.getLong());
        return requireNonNull(decoder.record);
    }

    /** Whether an XML record comes next. */
    public static boolean isXml(ByteBuffer bytes) {
        return TAGS.get(bytes.get(bytes.position())) == CellTag.XML;
    }

    private CellTag tag() {
        return TAGS.get(bytes.get());
    }

    private @Nullable Cell read() {
        return switch (tag()) {
            case NULL -> null;
            case NARROW_TEXT -> new TextCell(narrowText());
            case WIDE_TEXT -> new TextCell(wideText());
            case TYPED -> new TypedCell(TYPES.get(bytes.get()), text());
            case TAGGED -> new TaggedText(text(), text());
            case SHEET -> sheetCell(bytes.get() == 1);
            case UNUSABLE -> new UnusableCell(text(), UnlocatedProblem.warning(Code.valueOf(text()), text(), text()));
            case LIST -> list(bytes.getInt());
            case MAP -> map(bytes.getInt());
            case XML -> throw new IllegalStateException("an XML record is not a cell");
        };
    }

    private String text() {
        return requireNonNull(nullableText());
    }

    private @Nullable String nullableText() {
        CellTag tag = tag();
        return tag == CellTag.NULL ? null : tag == CellTag.NARROW_TEXT ? narrowText() : wideText();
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
        return new SheetCell(read(), read(), nullableText(), nullableText(), nullableText(), isError);
    }

    private ListCell list(int size) {
        List<@Nullable Cell> items = new ArrayList<>(size);
        while (items.size() < size) {
            items.add(read());
        }
        return new ListCell(items);
    }

    private ObjectCell map(int size) {
        Map<String, @Nullable Cell> members = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            members.put(text(), read());
        }
        return new ObjectCell(members);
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
