package io.crmpath.input;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.crmpath.diagnostic.FileFailure;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.value.Cells;
import io.crmpath.value.JsonValues;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Reads one JSON object from each line, so that a broken line costs only its own record. */
final class JsonLinesReader implements RowReader {
    private final TextSource text;
    private final DoubleSupplier progress;
    private final Reading reading;
    private @Nullable Header header;
    private long number;

    JsonLinesReader(TextSource text, DoubleSupplier progress, Reading reading) {
        this.text = text;
        this.progress = progress;
        this.reading = reading;
    }

    /** Whether a file that starts like this has a record on each line. */
    static boolean fits(String sample, Reading reading) {
        List<String> lines = sample.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(2)
                .toList();
        if (reading.hasExtension("jsonl", "ndjson")) {
            return lines.isEmpty() || !(lines.get(0).equals("{") || lines.get(0).startsWith("["));
        }
        return reading.options().records() == null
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
        } catch (Refusal limit) {
            throw limit.fatalAt(reading.at(number));
        } catch (IOException e) {
            throw FileFailure.reading(reading.name(), e);
        }
    }

    private Row parse(String line) throws IOException {
        try (JsonParser parser = JsonValues.FACTORY.createParser(line)) {
            parser.nextToken();
            Row row = JsonReader.row(JsonValues.read(parser), reading.at(number), header);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "a second value follows the record");
            }
            header = row.header();
            return row;
        } catch (Refusal refusal) {
            return Row.unreadable(line, refusal.at(reading.at(number)));
        } catch (JsonProcessingException e) {
            int character = e.getLocation() == null ? 0 : e.getLocation().getColumnNr();
            return Row.unreadable(line, JsonReader.malformed(e, Position.of(reading.name(), number, character)));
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
