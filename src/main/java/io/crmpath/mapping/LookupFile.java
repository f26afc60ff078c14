package io.crmpath.mapping;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.internal.cell.Cells;
import io.crmpath.internal.document.Item;
import io.crmpath.internal.facade.Facades;
import io.crmpath.internal.problem.Problems;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ReadRequest;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.RowSource;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Reads a lookup table of two columns. Its first row counts as an entry too, so a header may be there or not. */
final class LookupFile {
    private LookupFile() {}

    /** @param mention where the mapping names the file */
    static Map<String, String> read(FileSource file, Item.Text mention, Problems problems) {
        Map<String, String> table = new LinkedHashMap<>();
        try (RowReader rows = Facades.open(Input.of(file).skip(0), RowSource.class)
                .open(ReadRequest.of(header -> false), problems::add)) {
            Header header = rows.header()
                    .filter(first -> first.names().size() == 2)
                    .orElseThrow(() -> new CrmPathException(Diagnostic.error(
                            Code.WRONG_LOOKUP,
                            mention.position(),
                            quote(mention.value()) + " is not a table of two columns",
                            "give the values in the first, and what replaces them in the second")));
            table.put(header.names().get(0), header.names().get(1));
            for (Row row = rows.next(); row != null; row = rows.next()) {
                add(table, row, Position.of(file.name(), row.line(), 0), problems);
            }
        } catch (CrmPathException e) {
            problems.addAll(e.diagnostics());
        }
        return table;
    }

    private static void add(Map<String, String> table, Row row, Position position, Problems problems) {
        String from = Cells.trim(Objects.toString(row.cell(0), ""));
        String to = Cells.trim(Objects.toString(row.cell(1), ""));
        if (row.fault() != null) {
            problems.add(row.fault());
        } else if (!table.computeIfAbsent(from, absent -> to).equals(to)) {
            problems.error(
                    Code.WRONG_LOOKUP,
                    position,
                    quote(from) + " is listed twice, with different replacements",
                    "keep one of the two rows");
        }
    }
}
