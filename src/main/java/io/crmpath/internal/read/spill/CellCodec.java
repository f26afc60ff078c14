package io.crmpath.internal.read.spill;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.io.ByteReader;
import io.crmpath.internal.base.io.ByteWriter;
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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes cells and XML records as bytes, and reads them again. Origins are not stored. */
@SuppressWarnings("EnumOrdinal") // The bytes do not outlast the run.
public final class CellCodec {
    private enum Tag {
        NULL,
        TEXT,
        TYPED,
        TAGGED,
        SHEET,
        UNUSABLE,
        LIST,
        OBJECT
    }

    private static final List<Tag> TAGS = List.of(Tag.values());
    private static final List<TypedCell.Kind> TYPES = List.of(TypedCell.Kind.values());
    private static final List<XmlNode.Kind> NODES = List.of(XmlNode.Kind.values());

    private CellCodec() {}

    /** Throws an {@link UnlocatedProblem} if the bytes grow beyond the limit for a stored row. */
    public static void write(@Nullable Cell cell, ByteWriter out) {
        if (cell == null) {
            start(Tag.NULL, out);
        } else if (cell instanceof TextCell text) {
            start(Tag.TEXT, out, text.text());
        } else if (cell instanceof TypedCell typed) {
            out.write(Tag.TYPED.ordinal());
            out.write(typed.kind().ordinal());
            out.writeText(typed.text());
        } else if (cell instanceof ListCell list) {
            start(Tag.LIST, out);
            out.writeNumber(list.items().size());
            list.items().forEach(item -> write(item, out));
        } else if (cell instanceof ObjectCell object) {
            start(Tag.OBJECT, out);
            out.writeNumber(object.members().size());
            object.members().forEach((name, value) -> {
                out.writeText(name);
                write(value, out);
            });
        } else if (cell instanceof SheetCell sheet) {
            start(Tag.SHEET, out);
            write(sheet.stored(), out);
            write(sheet.shown(), out);
            Stream.of(sheet.hidden(), sheet.link(), sheet.mergedInto()).forEach(out::writeOptionalText);
            out.write(sheet.isError() ? 1 : 0);
        } else if (cell instanceof TaggedText tagged) {
            start(Tag.TAGGED, out, tagged.text(), tagged.language());
        } else {
            UnlocatedProblem problem = ((UnusableCell) cell).problem();
            start(Tag.UNUSABLE, out, cell.toString(), problem.code().name(), problem.problem(), problem.hint());
        }
        Limit.STORED_ROW.check(out.size());
    }

    private static void start(Tag tag, ByteWriter out, String... texts) {
        out.write(tag.ordinal());
        for (String text : texts) {
            out.writeText(text);
        }
    }

    public static @Nullable Cell read(ByteReader in) {
        return switch (TAGS.get(in.readByte())) {
            case NULL -> null;
            case TEXT -> new TextCell(in.readText());
            case TYPED -> new TypedCell(TYPES.get(in.readByte()), in.readText());
            case TAGGED -> new TaggedText(in.readText(), in.readText());
            case SHEET ->
                new SheetCell(
                        read(in),
                        read(in),
                        in.readOptionalText(),
                        in.readOptionalText(),
                        in.readOptionalText(),
                        in.readByte() == 1);
            case UNUSABLE ->
                new UnusableCell(
                        in.readText(),
                        UnlocatedProblem.warning(Code.valueOf(in.readText()), in.readText(), in.readText()));
            case LIST -> readList(in);
            case OBJECT -> readObject(in);
        };
    }

    private static ListCell readList(ByteReader in) {
        int size = in.readInt();
        List<@Nullable Cell> items = new ArrayList<>(size);
        while (items.size() < size) {
            items.add(read(in));
        }
        return new ListCell(items);
    }

    private static ObjectCell readObject(ByteReader in) {
        Map<String, @Nullable Cell> members = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            members.put(in.readText(), read(in));
        }
        return new ObjectCell(members);
    }

    /** Writes a record's element inside its outer elements, within the same limit as a cell. */
    public static void writeXml(XmlRecord record, ByteWriter out) {
        XmlNode excerpt = record.excerpt();
        out.writeNumber(excerpt.order());
        writeNode(excerpt.root(), out);
    }

    private static void writeNode(XmlNode node, ByteWriter out) {
        out.write(node.kind().ordinal());
        Stream.of(node.name().namespace(), node.name().prefix(), node.name().local(), node.text())
                .forEach(out::writeText);
        out.writeNumber(node.line());
        out.writeNumber(node.order());
        out.writeNumber((long) node.attributes().size() + node.children().size());
        Limit.STORED_ROW.check(out.size());
        node.attributes().forEach(attribute -> writeNode(attribute, out));
        node.children().forEach(child -> writeNode(child, out));
    }

    /** The record's element. */
    public static XmlNode readXml(ByteReader in) {
        List<XmlNode> record = new ArrayList<>(1);
        readNode(in, in.readNumber(), record);
        return record.get(0);
    }

    private static XmlNode readNode(ByteReader in, long orderOfRecord, List<XmlNode> record) {
        XmlNode node = new XmlNode(
                NODES.get(in.readByte()),
                new XmlNode.Name(in.readText(), in.readText(), in.readText()),
                in.readText(),
                in.readInt(),
                in.readNumber());
        if (node.order() == orderOfRecord) {
            record.add(node);
        }
        for (int left = in.readInt(); left > 0; left--) {
            node.add(readNode(in, orderOfRecord, record));
        }
        return node;
    }
}
