package io.crmpath.internal.read.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.encoding.DecodedText;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.JsonValues;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.cell.TextCell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Returns the start of a JSON file as one record, with the single cell {@link Row#SELF}. The cell is a list of the
 * top-level values.
 */
public final class JsonSampleReader implements RowReader {
    private static final int MAX_TOKENS = 200_000;

    private final DecodedText text;
    private final ReadContext context;
    private int tokens;
    private long characters;

    public JsonSampleReader(DecodedText text, ReadContext context) {
        text.keepNothing();
        this.text = text;
        this.context = context;
    }

    @Override
    public @Nullable Row next() {
        List<@Nullable Cell> values = new ArrayList<>();
        try {
            JsonParser parser = JsonValues.FACTORY.createParser(text);
            while (hasNext(parser)) {
                values.add(value(parser));
            }
        } catch (JsonProcessingException e) {
            // The error is reported later, with its position, when the records are read.
            tokens = MAX_TOKENS;
        } catch (IOException e) {
            throw FileFailure.reading(context.name(), e);
        }
        return values.isEmpty()
                ? null
                : new Row(Header.ofRecord(List.of(Row.SELF)), new Cell[] {new ListCell(values)}, 1, null);
    }

    private boolean hasNext(JsonParser parser) throws IOException {
        JsonToken token = ++tokens < MAX_TOKENS && characters < Limit.RECORD.maximum() ? parser.nextValue() : null;
        return token != null && !token.isStructEnd();
    }

    private @Nullable Cell value(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, @Nullable Cell> members = new LinkedHashMap<>();
            while (hasNext(parser)) {
                members.put(parser.currentName(), value(parser));
            }
            return new ObjectCell(members);
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<@Nullable Cell> items = new ArrayList<>();
            while (hasNext(parser)) {
                items.add(value(parser));
            }
            return new ListCell(items);
        }
        characters += parser.getTextLength();
        return new TextCell(parser.getText());
    }

    @Override
    public void close() {
        text.close();
    }
}
