package io.crmpath.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Limit;
import io.crmpath.input.CellGuard;
import io.crmpath.value.Typed;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes flat records back as CSV rows or JSON lines. */
@Internal
public final class RowText {
    private static final JsonFactory JSON = new JsonFactory();

    private RowText() {}

    /** A CSV row with its line end. Cells that a spreadsheet would run as formulas are guarded. */
    public static String csv(List<?> cells, char separator) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv =
                CsvWriter.builder().fieldSeparator(separator).bufferSize(0).build(text)) {
            csv.writeRecord(cells.stream().map(CellGuard::add).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** The text of a cell; a number is never written with an exponent. */
    public static String plain(@Nullable Object cell) {
        return cell instanceof BigDecimal number
                ? number.toPlainString()
                : cell instanceof List ? json(cell) : Objects.toString(cell, "");
    }

    /** Maps, lists, numbers and text as JSON on one line, without a line end. */
    public static String json(@Nullable Object value) {
        return json(value, false);
    }

    /** The same with a member on each line. */
    public static String indentedJson(Object value) {
        return json(value, true);
    }

    private static String json(@Nullable Object value, boolean indented) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            write(indented ? json.useDefaultPrettyPrinter() : json, value, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, @Nullable Object value, int depth) throws IOException {
        if (value == null || depth > 2 * Limit.NESTING.maximum()) {
            json.writeNull();
        } else if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : object.entrySet()) {
                json.writeFieldName(String.valueOf(member.getKey()));
                write(json, member.getValue(), depth + 1);
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> || value instanceof Object[]) {
            json.writeStartArray();
            for (Object item : value instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) value) {
                write(json, item, depth + 1);
            }
            json.writeEndArray();
        } else if (value instanceof BigDecimal
                || value instanceof Integer
                || value instanceof Long
                || (value instanceof Typed typed && typed.kind() == Typed.Kind.NUMBER)) {
            json.writeNumber(plain(value));
        } else {
            json.writeString(value.toString());
        }
    }
}
