package io.crmpath.internal.read.json;

import static io.crmpath.internal.text.Words.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.cell.JsonValues;
import io.crmpath.internal.problem.FileFailure;
import io.crmpath.internal.problem.Limit;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.text.TextSource;
import io.crmpath.internal.text.Spelling;
import io.crmpath.internal.value.GeoJsonCrs;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Streams the records of a JSON document: those that a pointer selects, or else the objects at its top. */
public final class JsonReader implements RowReader {
    private final TextSource text;
    private final JsonParser parser;
    private final DoubleSupplier progress;
    private final ReadContext context;
    private final List<String> steps;
    private final Enclosures enclosures;
    private final Set<String> passed = new LinkedHashSet<>();
    private @Nullable Header header;
    private int depth;
    private int deepest;
    private boolean selected;

    public JsonReader(TextSource text, DoubleSupplier progress, ReadContext context) throws IOException {
        Pointer records = context.options().get(ReadOptions.RECORDS).orElse(null);
        text.needNothing();
        this.text = text;
        this.parser = JsonValues.FACTORY.createParser(text);
        this.progress = progress;
        this.context = context;
        this.steps = records == null ? List.of() : records.steps();
        this.enclosures = new Enclosures(context.isHeader());
    }

    @Override
    public @Nullable Row next() {
        try {
            return find();
        } catch (UnlocatedProblem problem) {
            throw problem.fatalAt(context.at(parser.currentLocation().getLineNr()));
        } catch (JsonProcessingException e) {
            throw new CrmPathException(malformed(
                    e,
                    Position.of(
                            context.name(),
                            parser.currentLocation().getLineNr(),
                            parser.currentLocation().getColumnNr())));
        } catch (IOException e) {
            throw FileFailure.reading(context.name(), e);
        }
    }

    /** The depth counts the steps of the pointer that lead to the current container; an array at its end is entered too. */
    private @Nullable Row find() throws IOException {
        for (JsonToken token = parser.nextValue(); token != null; token = parser.nextValue()) {
            if (token.isStructEnd()) {
                enclosures.close(depth--);
            } else if (!isOnTheWay(token)) {
                passOver();
            } else if (depth < steps.size() || (depth == steps.size() && token == JsonToken.START_ARRAY)) {
                selected |= token.isStructStart()
                        && (depth == steps.size()
                                || steps.subList(depth, steps.size()).equals(List.of(Pointer.EVERY)));
                depth += token.isStructStart() ? 1 : 0;
            } else if (token != JsonToken.VALUE_NULL) {
                selected = true;
                long line = parser.currentTokenLocation().getLineNr();
                Object record = JsonValues.read(parser);
                Row row = row(steps.isEmpty() ? record : enclosures.enclose(record, depth), context.at(line), header);
                header = row.header();
                return row;
            }
        }
        if (!selected) {
            throw nothingSelected();
        }
        return null;
    }

    private void passOver() throws IOException {
        if (GeoJsonCrs.MEMBER.equals(parser.currentName())) {
            enclosures.found(JsonValues.read(parser), depth);
        } else {
            parser.skipChildren();
        }
    }

    private boolean isOnTheWay(JsonToken token) {
        if (depth == 0 || depth > steps.size()) {
            return true;
        }
        JsonStreamContext container =
                token.isStructStart() ? parser.getParsingContext().getParent() : parser.getParsingContext();
        String name = container.inArray() ? Integer.toString(container.getCurrentIndex()) : container.getCurrentName();
        if (depth > deepest) {
            deepest = depth;
            passed.clear();
        }
        if (depth == deepest && passed.size() < 100) {
            passed.add(container.inArray() ? Pointer.EVERY : name);
        }
        return steps.get(depth - 1).equals(Pointer.EVERY)
                || steps.get(depth - 1).equals(name);
    }

    private CrmPathException nothingSelected() {
        if (deepest == 0) {
            return context.fatal(
                    Code.EMPTY_INPUT,
                    0,
                    "the file holds no records",
                    "give an array of objects, or one object on each line");
        }
        return context.fatal(
                Code.NO_RECORDS,
                0,
                quote(new Pointer(steps).toString()) + " selects nothing",
                "at step " + deepest + ", " + Spelling.hint(steps.get(deepest - 1), passed));
    }

    static Row row(@Nullable Object value, Position position, @Nullable Header previous) {
        if (value instanceof Map<?, ?> record) {
            Limit.COLUMNS.check(record.size());
            return Row.of(record, cell -> cell, position.line(), previous);
        }
        String found = String.valueOf(value);
        return Row.unreadable(
                found,
                Diagnostic.error(
                        Code.NOT_A_RECORD,
                        position,
                        quote(found) + " is not a JSON object",
                        "select the objects with `input: {records: /items/*}` in the mapping, or call Input.records"));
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
        text.close();
    }
}
