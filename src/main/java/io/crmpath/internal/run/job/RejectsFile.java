package io.crmpath.internal.run.job;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.io.DraftFile;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.bind.Binding;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.xpath.XmlRecord;
import io.crmpath.internal.read.xpath.XmlRejects;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.CellEscape;
import io.crmpath.internal.value.cell.TypedCell;
import io.crmpath.internal.write.RowText;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Saves rejected rows so that they can be corrected and read again with the same settings. XML records are saved as
 * XML. Other rows are saved as JSON Lines if the file name ends in {@code .jsonl}, and otherwise as CSV, for which all
 * inputs must be tables with the same header.
 */
final class RejectsFile {
    private final Path path;
    private final DraftFile file;
    private final boolean jsonLines;
    private @Nullable Header header;
    private boolean quoted = true;
    private boolean begun;
    private boolean xml;

    RejectsFile(Path path, OutputFiles files) {
        this.path = path;
        this.file = files.file(path);
        this.jsonLines = FileNames.isJsonLines(path.toString());
    }

    private Optional<Diagnostic> extensionWarning() {
        if (xml) {
            return FileNames.hasExtension(path.toString(), "xml")
                    ? Optional.empty()
                    : FileNames.extensionWarning(path, "XML", "end the name in .xml");
        }
        return jsonLines || FileNames.hasExtension(path.toString(), "csv", "tsv", "tab", "txt")
                ? Optional.empty()
                : FileNames.extensionWarning(path, "a text table", "end the name in .csv or .jsonl");
    }

    /**
     * Prepares for the rows of an input, or throws if this file cannot hold them. For the first input, returns a
     * warning if the file's extension is wrong.
     */
    Optional<Diagnostic> begin(Optional<Header> table, Options read) {
        boolean isXml = table.filter(first -> first.kind() == Header.Kind.XML).isPresent();
        boolean isFirst = !begun;
        if (begun && isXml != xml) {
            throw new UnlocatedProblem(
                    Code.WRONG_REJECTS_FILE,
                    FileNames.of(path) + " cannot hold both XML and other records",
                    "convert the XML in a run of its own");
        }
        begun = true;
        xml = isXml;
        if (xml && isFirst) {
            file.write(XmlRejects.START);
        } else if (!xml && !jsonLines) {
            beginTable(table, read);
        }
        return isFirst ? extensionWarning() : Optional.empty();
    }

    void finish() {
        if (xml) {
            file.write(XmlRejects.END);
        }
    }

    private void beginTable(Optional<Header> table, Options read) {
        if (table.isEmpty()
                || (header != null && !header.names().equals(table.get().names()))) {
            throw notOneTable();
        }
        if (header == null) {
            header = table.get();
            quoted = read.get(ReadOptions.QUOTE).orElse(true);
            int skippedLines = read.get(ReadOptions.SKIP).orElse(0);
            // The byte order mark overrides a mapping's encoding, and the empty lines make up for its `skip`.
            file.write("\uFEFF" + "\r\n".repeat(skippedLines) + line(header.names(), header.separator()));
        }
    }

    void add(Row row, Binding binding, Position position) {
        Cell rejectValue = row.rejectValue();
        if (xml) {
            XmlRecord record = row.xmlRecord();
            file.write(
                    record != null
                            ? XmlRejects.write(record, position.toString())
                            : XmlRejects.commentNaming(position.file()));
        } else if (rejectValue != null) {
            file.write(RowText.json(rejectValue) + "\n");
        } else {
            addCells(row, binding);
        }
    }

    private void addCells(Row row, Binding binding) {
        List<String> names = row.header().names();
        if (header != null && !names.isEmpty() && !names.equals(header.names())) {
            throw notOneTable();
        }
        if (header != null) {
            file.write(line(
                    IntStream.range(0, row.width())
                            .mapToObj(i -> binding.untyped(i, row.cell(i)))
                            .map(cell -> cell instanceof TypedCell typed ? typed : RowText.plain(cell))
                            .toList(),
                    header.separator()));
        } else if (names.isEmpty() && row.error() != null) {
            file.write(RowText.plain(row.cell(0)).replaceAll("\\R", " ") + "\n");
        } else {
            Map<String, @Nullable Cell> record = new LinkedHashMap<>();
            for (int i = 0; i < row.width(); i++) {
                boolean named = i < names.size() && !names.get(i).isEmpty() && !record.containsKey(names.get(i));
                if (named || !RowText.plain(row.cell(i)).isBlank()) {
                    record.put(named ? names.get(i) : "column " + (i + 1), binding.untyped(i, row.cell(i)));
                }
            }
            file.write(RowText.json(record) + "\n");
        }
    }

    /**
     * Formats a line. With quoting off, a cell that needs quotes still gets them: it can only be from a workbook or a
     * query.
     */
    private String line(List<?> cells, char delimiter) {
        List<String> texts = cells.stream().map(CellEscape::escape).toList();
        return quoted
                        || texts.stream()
                                .anyMatch(text -> text.chars().anyMatch(c -> c == delimiter || c == '\n' || c == '\r'))
                ? RowText.csv(cells, delimiter)
                : String.join(String.valueOf(delimiter), texts) + "\r\n";
    }

    private UnlocatedProblem notOneTable() {
        return new UnlocatedProblem(
                Code.WRONG_REJECTS_FILE,
                FileNames.of(path) + " would be one table, but the inputs are JSON or have different headers",
                "give it a name that ends in .jsonl");
    }
}
