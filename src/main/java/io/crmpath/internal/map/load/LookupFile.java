package io.crmpath.internal.map.load;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.map.rule.Lookup;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.ReadRequest;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.detect.FileInputs;
import io.crmpath.internal.value.cell.Cells;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Reads a lookup table of two columns, or a table of {@linkplain ProposalRows proposals}. In a table of two columns the
 * first row counts as an entry too, so a header is optional.
 */
final class LookupFile {
    private LookupFile() {}

    /** @param mention where the mapping names the file */
    static Lookup read(FileSource file, YamlNode.Text mention, Problems problems) {
        Map<String, String> table = new LinkedHashMap<>();
        RowInput input = FileInputs.of(file);
        try (RowReader rows = input.with(input.options().with(ReadOptions.SKIP, "0"))
                .open(ReadRequest.of(header -> false), problems::add)) {
            Optional<ProposalRows> proposals = rows.header().flatMap(first -> ProposalRows.forHeader(first, problems));
            if (proposals.isPresent()) {
                forEach(rows, file, problems, proposals.get()::add);
                return proposals.get().lookup();
            }
            Header header = rows.header()
                    .filter(first -> first.names().size() == 2)
                    .orElseThrow(() -> new CrmPathException(Diagnostic.error(
                            Code.WRONG_LOOKUP,
                            mention.position(),
                            quote(mention.value()) + " is not a table of two columns",
                            "give the values in the first, and what replaces them in the second")));
            table.put(header.names().get(0), header.names().get(1));
            forEach(rows, file, problems, (row, at) -> add(table, text(row, 0), text(row, 1), at, problems));
        } catch (CrmPathException e) {
            problems.addAll(e.diagnostics());
        }
        return new Lookup(table, Map.of());
    }

    private static void forEach(RowReader rows, FileSource file, Problems problems, BiConsumer<Row, Position> action) {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.error() != null) {
                problems.add(row.error());
            } else {
                action.accept(row, Position.of(file.name(), row.line(), 0));
            }
        }
    }

    static String text(Row row, int column) {
        return Cells.trim(Objects.toString(row.cell(column), ""));
    }

    static void add(Map<String, String> table, String from, String to, Position position, Problems problems) {
        if (!table.computeIfAbsent(from, absent -> to).equals(to)) {
            problems.error(
                    Code.WRONG_LOOKUP,
                    position,
                    quote(from) + " is listed twice, with different replacements",
                    "keep one of the two rows");
        }
    }
}
