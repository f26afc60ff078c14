package io.crmpath.internal.read.json;

import static io.crmpath.internal.base.text.MessageText.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.JsonValues;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.geometry.GeoJsonCrs;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds in a JSON stream the records that a pointer selects, or else the top-level objects. */
final class RecordFinder implements AutoCloseable {
    private final JsonParser parser;
    private final ReadContext context;
    private final long linesBefore;
    private final List<String> steps;
    private final CrsTracker crsTracker;
    private final @Nullable OuterMembers outer;
    private final Set<String> namesSeen = new LinkedHashSet<>();
    private @Nullable Header header;
    private int depth;
    private int deepest;
    private boolean selected;

    /** @param linesBefore how many lines of the file come before the parser's first */
    RecordFinder(JsonParser parser, Pointer records, ReadContext context, long linesBefore) {
        OuterMembers members = new OuterMembers(records, context.request().requiredColumns());
        this.parser = parser;
        this.context = context;
        this.linesBefore = linesBefore;
        this.steps = records.steps();
        this.crsTracker = new CrsTracker(context.isHeader());
        this.outer = members.isNeeded() ? members : null;
    }

    /** The pointer in the setting {@code records}, if there is one. */
    static Optional<Pointer> pointer(ReadContext context) {
        try {
            return context.options().get(ReadOptions.RECORDS).map(Pointer::parse);
        } catch (UnlocatedProblem problem) {
            throw problem.fatalAt(context.at(0));
        }
    }

    /** The next record, or null at the end. */
    @Nullable
    Row next() throws IOException {
        Row row = outer == null ? null : outer.poll();
        while (row == null && parser.nextValue() != null) {
            row = handle(parser.currentToken());
            row = row == null && outer != null ? outer.poll() : row;
        }
        return row;
    }

    /** Whether the pointer has matched a record or an empty list. */
    boolean hasSelected() {
        return selected;
    }

    /**
     * Handles one token. {@code depth} counts the pointer steps that lead to the current container; an array at the end
     * of the pointer is entered too.
     */
    private @Nullable Row handle(JsonToken token) throws IOException {
        if (token.isStructEnd()) {
            crsTracker.close(depth--);
            Optional.ofNullable(outer).ifPresent(OuterMembers::leave);
        } else if (!matchesPointer(token)) {
            skip();
        } else if (depth < steps.size() || (depth == steps.size() && token == JsonToken.START_ARRAY)) {
            if (token.isStructStart()) {
                selected |= depth == steps.size()
                        || steps.subList(depth, steps.size()).equals(List.of(Pointer.WILDCARD));
                depth++;
                Optional.ofNullable(outer).ifPresent(members -> members.enter(token == JsonToken.START_OBJECT));
            }
        } else if (token != JsonToken.VALUE_NULL) {
            selected = true;
            return record(linesBefore + parser.currentTokenLocation().getLineNr());
        }
        return null;
    }

    private @Nullable Row record(long line) throws IOException {
        Cell read = JsonValues.read(parser);
        Cell record = steps.isEmpty() ? read : crsTracker.applyCrs(read, depth);
        if (outer != null && record instanceof ObjectCell object) {
            Limit.COLUMNS.check(object.members().size());
            outer.add(object, line);
            return null;
        }
        Row row = row(record, context.at(line), header);
        header = row.header();
        return row;
    }

    private void skip() throws IOException {
        String name = parser.currentName();
        boolean isCrs = GeoJsonCrs.MEMBER.equals(name);
        Cell value = null;
        if (isCrs || (outer != null && outer.wants(name))) {
            value = JsonValues.read(parser);
        } else {
            parser.skipChildren();
        }
        if (isCrs) {
            crsTracker.setCrs(value, depth);
        }
        if (outer != null) {
            outer.putMember(name, value);
        }
    }

    private boolean matchesPointer(JsonToken token) {
        if (depth == 0 || depth > steps.size()) {
            return true;
        }
        JsonStreamContext container =
                token.isStructStart() ? parser.getParsingContext().getParent() : parser.getParsingContext();
        String name = container.inArray() ? Integer.toString(container.getCurrentIndex()) : container.getCurrentName();
        if (depth > deepest) {
            deepest = depth;
            namesSeen.clear();
        }
        if (depth == deepest && namesSeen.size() < 100) {
            namesSeen.add(container.inArray() ? Pointer.WILDCARD : name);
        }
        return steps.get(depth - 1).equals(Pointer.WILDCARD)
                || steps.get(depth - 1).equals(name);
    }

    CrmPathException nothingSelected() {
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
                "at step " + deepest + ", " + Spelling.hint(steps.get(deepest - 1), namesSeen));
    }

    static Row row(@Nullable Cell value, Position position, @Nullable Header previous) {
        if (value instanceof ObjectCell record) {
            Limit.COLUMNS.check(record.members().size());
            return Row.of(record, position.line(), previous);
        }
        return Row.unreadable(
                Cells.shown(value),
                Diagnostic.error(
                        Code.NOT_A_RECORD,
                        position,
                        Cells.quoted(value) + " is not a JSON object",
                        "select the objects with `input: {records: /items/*}` in the mapping, or " + Remedy.RECORDS));
    }

    @Override
    public void close() {
        if (outer != null) {
            outer.close();
        }
    }
}
