package io.crmpath.internal.read.json;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.cell.Cells;
import io.crmpath.internal.cell.JsonValues;
import io.crmpath.internal.file.FileNames;
import io.crmpath.internal.problem.FileFailure;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.text.TextSource;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Reads one JSON object from each line, so that a broken line costs only its own record. */
public final class JsonLinesReader implements RowReader {
    private final TextSource text;
    private final DoubleSupplier progress;
    private final ReadContext context;
    private @Nullable Header header;
    private long number;

    public JsonLinesReader(TextSource text, DoubleSupplier progress, ReadContext context) {
        this.text = text;
        this.progress = progress;
        this.context = context;
    }

    /** Whether a file that starts like this has a record on each line. */
    public static boolean fits(String sample, ReadContext context) {
        List<String> lines = sample.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(2)
                .toList();
        if (FileNames.isJsonLines(context.fileName())) {
            return lines.isEmpty() || !(lines.get(0).equals("{") || lines.get(0).startsWith("["));
        }
        return !context.options().has(ReadOptions.RECORDS)
                && lines.size() == 2
                && lines.get(0).startsWith("{")
                && lines.get(0).endsWith("}")
                && lines.get(1).startsWith("{");
    }

    @Override
    public @Nullable Row next() {
        try {
            while (true) {
                text.needOnlyFrom(++number);
                String line = text.readLine();
                if (line == null) {
                    return null;
                }
                // Joined files may have a byte-order mark on any line.
                if (!Cells.trim(line).isEmpty()) {
                    return parse(Cells.trim(line));
                }
            }
        } catch (UnlocatedProblem limit) {
            throw limit.fatalAt(context.at(number));
        } catch (IOException e) {
            throw FileFailure.reading(context.name(), e);
        }
    }

    private Row parse(String line) throws IOException {
        try (JsonParser parser = JsonValues.FACTORY.createParser(line)) {
            parser.nextToken();
            Row row = JsonReader.row(JsonValues.read(parser), context.at(number), header);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "a second value follows the record");
            }
            header = row.header();
            return row;
        } catch (UnlocatedProblem problem) {
            return Row.unreadable(line, problem.at(context.at(number)));
        } catch (JsonProcessingException e) {
            int character = e.getLocation() == null ? 0 : e.getLocation().getColumnNr();
            return Row.unreadable(line, JsonReader.malformed(e, Position.of(context.name(), number, character)));
        }
    }

    @Override
    public double progress() {
        return progress.getAsDouble();
    }

    @Override
    public void close() {
        text.close();
    }
}
