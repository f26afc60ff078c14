package io.crmpath.internal.map.join;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.Numbering;
import io.crmpath.internal.base.io.ByteReader;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.spill.CellCodec;
import io.crmpath.internal.read.xpath.XmlRecord;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.cell.UnusableCell;

/** Serializes and deserializes the rows of a joined input. Thread-safe. */
final class StoredRows {
    private static final int OBJECT = 0;
    private static final int TABLE_ROW = 1;
    private static final int XML = 2;

    private final Numbering<String> files = new Numbering<>();
    private final Numbering<Header> headers = new Numbering<>();

    /** @param number orders the rows across the join's inputs; {@link #number} returns it */
    byte[] store(Row row, String file, long number, ByteWriter out) {
        out.truncate(0);
        out.writeNumber(number);
        out.writeNumber(row.line());
        out.writeNumber(files.numberOf(file));
        XmlRecord xml = row.xmlRecord();
        if (xml != null) {
            out.write(XML);
            CellCodec.writeXml(xml, out);
        } else if (row.header().kind() == Header.Kind.RECORD) {
            out.write(OBJECT);
            CellCodec.write(row.asObject(), out);
        } else {
            out.write(TABLE_ROW);
            out.writeNumber(headers.numberOf(row.header()));
            CellCodec.write(row.asList(), out);
        }
        Diagnostic error = row.error();
        CellCodec.write(error == null ? null : new UnusableCell("", UnlocatedProblem.of(error)), out);
        return out.toByteArray();
    }

    static long number(byte[] stored) {
        return new ByteReader(stored).readNumber();
    }

    Row load(byte[] stored) {
        ByteReader in = new ByteReader(stored);
        in.readNumber();
        long line = in.readNumber();
        String file = files.get(in.readInt());
        Row row =
                switch (in.readByte()) {
                    case XML -> Row.of(CellCodec.readXml(in));
                    case OBJECT -> Row.of((ObjectCell) requireNonNull(CellCodec.read(in)), line, null);
                    default ->
                        new Row(
                                headers.get(in.readInt()),
                                ListCell.itemsOf(requireNonNull(CellCodec.read(in))),
                                line,
                                null);
                };
        return (CellCodec.read(in) instanceof UnusableCell error
                        ? row.withError(error.problem().at(Position.of(file, line, 0)))
                        : row)
                .fromFile(file);
    }
}
