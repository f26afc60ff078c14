package io.crmpath.internal.value.cell;

import static io.crmpath.internal.base.text.MessageText.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads JSON into cells, within the limits of one record. */
public final class JsonValues {
    /** The parser's own limits keep one huge token from filling the heap. */
    public static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limit.CELL.maximum())
                    .build())
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private final JsonParser parser;
    private long size;
    private int tokens;

    private JsonValues(JsonParser parser) {
        this.parser = parser;
    }

    /** Reads the value at the parser's current token. */
    public static @Nullable Cell read(JsonParser parser) throws IOException {
        return new JsonValues(parser).value(0);
    }

    private @Nullable Cell value(int depth) throws IOException {
        Limit.NESTING.check(depth);
        Limit.ITEMS.check(++tokens);
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> array(depth);
            case VALUE_NULL -> null;
            case VALUE_NUMBER_INT -> new TypedCell(TypedCell.Kind.NUMBER, text());
            case VALUE_NUMBER_FLOAT -> decimal();
            default -> new TextCell(text());
        };
    }

    private TypedCell decimal() throws IOException {
        TypedCell number = TypedCell.number(parser.getDecimalValue());
        count(number.text());
        return number;
    }

    private ObjectCell object(int depth) throws IOException {
        Map<String, @Nullable Cell> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = text();
            if (members.containsKey(name)) {
                throw new UnlocatedProblem(
                        Code.REPEATED_COLUMN,
                        "the key " + quote(name) + " stands twice in one object",
                        "give it once, with a list of values");
            }
            parser.nextToken();
            members.put(name, value(depth + 1));
        }
        return new ObjectCell(members);
    }

    private ListCell array(int depth) throws IOException {
        List<@Nullable Cell> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return new ListCell(items);
    }

    private String text() throws IOException {
        try {
            return count(parser.getText());
        } catch (StreamConstraintsException e) {
            throw Limit.CELL.exceeded();
        }
    }

    private String count(String text) {
        size += text.length();
        Limit.RECORD.check(size);
        return text;
    }
}
