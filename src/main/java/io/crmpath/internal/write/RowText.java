package io.crmpath.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.CellEscape;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.cell.TypedCell;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes flat records back as CSV rows or JSON lines. */
public final class RowText {
    private RowText() {}

    /** A lazy holder: Jackson is slow to start, so a run that writes no JSON does not load it. */
    private static final class Json {
        static final ObjectWriter WRITER = new ObjectMapper()
                .registerModule(new SimpleModule().addSerializer(Cell.class, new CellSerializer()))
                .writer()
                .with(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
    }

    private static final class CellSerializer extends JsonSerializer<Cell> {
        @Override
        public void serialize(Cell cell, JsonGenerator json, SerializerProvider provider) throws IOException {
            if (cell instanceof ListCell list) {
                provider.defaultSerializeValue(list.items(), json);
            } else if (cell instanceof ObjectCell object) {
                provider.defaultSerializeValue(object.members(), json);
            } else if (cell instanceof TypedCell typed && typed.kind() == TypedCell.Kind.NUMBER) {
                json.writeNumber(typed.text());
            } else {
                json.writeString(cell.toString());
            }
        }
    }

    /** A CSV row with its line end. Cells that a spreadsheet would run as formulas are escaped with an apostrophe. */
    public static String csv(List<?> cells, char separator) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv =
                CsvWriter.builder().fieldSeparator(separator).bufferSize(0).build(text)) {
            csv.writeRecord(cells.stream().map(CellEscape::escape).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** The text of a cell; a number is never written with an exponent. */
    public static String plain(@Nullable Object cell) {
        return cell instanceof BigDecimal number
                ? number.toPlainString()
                : cell instanceof List || cell instanceof ListCell ? json(cell) : Objects.toString(cell, "");
    }

    /** Maps, lists, numbers and cells as JSON on one line, without a line end. */
    public static String json(Object value) {
        return json(Json.WRITER, value);
    }

    /** Like {@link #json(Object)}, but pretty-printed with a member on each line. */
    public static String indentedJson(Object value) {
        return json(Json.WRITER.withDefaultPrettyPrinter(), value);
    }

    private static String json(ObjectWriter writer, Object value) {
        try {
            return writer.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
