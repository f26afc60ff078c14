package io.crmpath.internal.read.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.encoding.DecodedText;
import io.crmpath.internal.value.cell.JsonValues;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Streams the records of a JSON document. */
public final class JsonReader implements RowReader {
    private final DecodedText text;
    private final JsonParser parser;
    private final DoubleSupplier progress;
    private final ReadContext context;
    private final RecordFinder finder;

    /** In a folder, a file that is one object is one record, and an error in it rejects only that record. */
    private boolean isOneRecord;

    private boolean ended;

    public JsonReader(DecodedText text, DoubleSupplier progress, ReadContext context) throws IOException {
        Optional<Pointer> records = RecordFinder.pointer(context);
        this.isOneRecord = context.isOneOfMany()
                && records.isEmpty()
                && text.sample().stripLeading().startsWith("{");
        text.keepNothing();
        this.text = text;
        this.parser = JsonValues.FACTORY.createParser(text);
        this.progress = progress;
        this.context = context;
        this.finder = new RecordFinder(parser, records.orElse(new Pointer(List.of())), context, 0);
    }

    @Override
    public @Nullable Row next() {
        try {
            Row row = ended ? null : finder.next();
            if (row == null && !finder.hasSelected()) {
                throw finder.nothingSelected();
            }
            isOneRecord = false;
            return row;
        } catch (UnlocatedProblem problem) {
            return rejectOrThrow(problem.at(context.at(parser.currentLocation().getLineNr())));
        } catch (JsonProcessingException e) {
            JsonLocation location = parser.currentLocation();
            return rejectOrThrow(
                    malformed(e, Position.of(context.name(), location.getLineNr(), location.getColumnNr())));
        } catch (IOException e) {
            throw FileFailure.reading(context.name(), e);
        }
    }

    private Row rejectOrThrow(Diagnostic error) {
        if (!isOneRecord) {
            throw new CrmPathException(error);
        }
        ended = true;
        return Row.unreadable("Correct this file in its own place: " + context.name(), error);
    }

    static Diagnostic malformed(JsonProcessingException e, Position position) {
        if (e instanceof StreamConstraintsException) {
            return (e.getOriginalMessage().contains("nesting") ? Limit.NESTING : Limit.CELL)
                    .exceeded()
                    .at(position);
        }
        String message =
                e.getOriginalMessage().replaceFirst("(?s)\\s*(\\(start marker|\\(for \\w+ starting|: enable `).*", "");
        return Diagnostic.error(Code.MALFORMED_JSON, position, message, "correct the JSON at this place");
    }

    @Override
    public double progress() {
        return progress.getAsDouble();
    }

    @Override
    public void close() {
        finder.close();
        text.close();
    }
}
