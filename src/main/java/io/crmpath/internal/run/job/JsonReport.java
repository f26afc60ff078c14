package io.crmpath.internal.run.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.io.DraftFile;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.run.RunningCounts;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.Optional;

/** Writes the report as JSON. The problems come first, each on a line, since they are written as they are found. */
final class JsonReport implements ReportFile {
    private final Path path;
    private final DraftFile file;
    private final JsonGenerator json;

    JsonReport(Path path, OutputFiles files) {
        this.path = path;
        this.file = files.file(path);
        try {
            json = new JsonFactory()
                    .createGenerator(new OutputStreamWriter(file.stream(), UTF_8))
                    .setPrettyPrinter(new LinePerItem());
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeArrayFieldStart("problems");
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    @Override
    public Optional<Diagnostic> extensionWarning() {
        return FileNames.hasExtension(path.toString(), "json")
                ? Optional.empty()
                : FileNames.extensionWarning(path, "JSON", "end the name in .json, or in .html for a page");
    }

    @Override
    public void add(Diagnostic problem) {
        Position position = problem.position();
        try {
            json.writeStartObject();
            json.writeStringField("severity", problem.severity().toString());
            json.writeStringField("code", problem.code());
            json.writeStringField("file", position.file());
            json.writeObjectField("row", position.line() == 0 ? null : position.line());
            json.writeStringField("column", position.column());
            json.writeStringField("record", position.recordId());
            json.writeStringField("value", problem.value());
            json.writeStringField("message", problem.message());
            json.writeStringField("hint", problem.hint());
            json.writeEndObject();
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    @Override
    public void finish(RunningCounts counts) {
        try {
            json.writeEndArray();
            json.writeBooleanField("succeeded", !counts.failed);
            json.writeNumberField("read", counts.read);
            json.writeNumberField("written", counts.written);
            json.writeNumberField("rejected", counts.rejected);
            json.writeNumberField("filtered", counts.filtered);
            json.writeNumberField("triples", counts.triples);
            json.writeEndObject();
            json.writeRaw('\n');
            json.flush();
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    private static final class LinePerItem extends MinimalPrettyPrinter {
        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            json.writeRaw('\n');
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(",\n");
        }

        @Override
        public void writeEndArray(JsonGenerator json, int values) throws IOException {
            json.writeRaw("\n]");
        }
    }
}
