package io.crmpath.internal.read.json;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.JsonValues;
import java.io.IOException;
import java.util.List;

/** Parses one line of JSON Lines. A malformed line becomes a row with an error. */
final class JsonLine {
    @FunctionalInterface
    interface RowParser {
        List<Row> rows(JsonParser parser) throws IOException;
    }

    private JsonLine() {}

    /** The line as one record. */
    static Row record(String text, long number, ReadContext context) {
        return parse(text, number, context, parser -> {
                    parser.nextToken();
                    Row row = RecordFinder.row(JsonValues.read(parser), context.at(number), null);
                    if (parser.nextToken() != null) {
                        throw new JsonParseException(parser, "a second value follows the record");
                    }
                    return List.of(row);
                })
                .get(0);
    }

    static List<Row> parse(String text, long number, ReadContext context, RowParser rows) {
        try (JsonParser parser = JsonValues.FACTORY.createParser(text)) {
            return rows.rows(parser);
        } catch (UnlocatedProblem problem) {
            return List.of(Row.unreadable(text, problem.at(context.at(number))));
        } catch (JsonProcessingException e) {
            int character = e.getLocation() == null ? 0 : e.getLocation().getColumnNr();
            return List.of(
                    Row.unreadable(text, JsonReader.malformed(e, Position.of(context.name(), number, character))));
        } catch (IOException e) {
            throw FileFailure.reading(context.name(), e);
        }
    }
}
