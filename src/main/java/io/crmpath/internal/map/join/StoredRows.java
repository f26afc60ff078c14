package io.crmpath.internal.map.join;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.spill.CellDecoder;
import io.crmpath.internal.read.spill.CellEncoder;
import io.crmpath.internal.read.xpath.XmlRecord;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.cell.UnusableCell;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Serializes and deserializes the rows of a joined input. */
final class StoredRows {
    private final CellEncoder encoder = new CellEncoder();

    private final CellEncoder errorEncoder = new CellEncoder();
    private final IntFunction<String> fileNames;
    private final List<Header> headers = new ArrayList<>();
    private final Map<Header, Integer> numbers = new HashMap<>();

    StoredRows(IntFunction<String> fileNames) {
        this.fileNames = fileNames;
    }

    /** @param number the row's sequence number across the join's inputs, which {@link #number} returns */
    ByteBuffer store(Row row, int file, long number) {
        Header header = row.header();
        boolean isObject = header.kind() == Header.Kind.RECORD;
        XmlRecord xml = row.xmlRecord();
        ByteBuffer cells =
                xml != null ? encoder.encodeXml(xml) : encoder.encode(isObject ? row.asObject() : row.asList());
        Diagnostic error = row.error();
        ByteBuffer problem =
                errorEncoder.encode(error == null ? null : new UnusableCell("", UnlocatedProblem.of(error)));
        return ByteBuffer.allocate(2 * Long.BYTES + 2 * Integer.BYTES + cells.remaining() + problem.remaining())
                .putLong(number)
                .putLong(row.line())
                .putInt(file)
                .putInt(isObject ? -1 : numbers.computeIfAbsent(header, this::addHeader))
                .put(cells)
                .put(problem)
                .flip();
    }

    private int addHeader(Header header) {
        headers.add(header);
        return headers.size() - 1;
    }

    static long number(ByteBuffer stored) {
        return stored.getLong(stored.position());
    }

    Row load(ByteBuffer stored) {
        long line = stored.position(stored.position() + Long.BYTES).getLong();
        String file = fileNames.apply(stored.getInt());
        int header = stored.getInt();
        Row row;
        if (CellDecoder.isXml(stored)) {
            row = Row.of(CellDecoder.decodeXml(stored));
        } else {
            Cell content = requireNonNull(CellDecoder.decode(stored));
            row = content instanceof ObjectCell object
                    ? Row.of(object, line, null)
                    : new Row(headers.get(header), ListCell.itemsOf(content), line, null);
        }
        return (CellDecoder.decode(stored) instanceof UnusableCell error
                        ? row.withError(error.problem().at(Position.of(file, line, 0)))
                        : row)
                .fromFile(file);
    }
}
