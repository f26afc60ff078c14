package io.crmpath.internal.author.generate;

import io.crmpath.internal.model.plan.Slot;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** An empty workbook to fill in, written with fastexcel, which only this class needs. */
public final class WorkbookTemplate {
    private WorkbookTemplate() {}

    /**
     * The columns are formatted as text, so that a spreadsheet leaves ids such as 007 and dates such as 1919-04 as
     * typed.
     */
    public static byte[] write(List<String> keys, Selection selection) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "crmpath", "1.0")) {
            Worksheet records = workbook.newWorksheet("Records");
            Worksheet guide = workbook.newWorksheet("Fields");
            List<List<String>> rows = new ArrayList<>(List.of(List.of("Key", "Name", "Takes", "Description")));
            for (int column = 0; column < keys.size(); column++) {
                String key = keys.get(column);
                List<String> row = selection.inner().stream()
                        .filter(slot -> slot.key().equals(key))
                        .findFirst()
                        .map(Slot::field)
                        .or(() -> selection
                                .model()
                                .field(key)
                                .filter(field -> field.key().equals(key)))
                        .map(field -> List.of(key, field.name(), Selection.typeOf(field), field.description()))
                        .orElse(List.of(
                                key,
                                key,
                                "string",
                                key.equals("id")
                                        ? "The entity's id or IRI. Required."
                                        : "A display label for the entity."));
                rows.add(row);
                records.value(0, column, key);
                records.comment(0, column, row.get(3) + " (" + row.get(2) + ")");
                records.width(column, Math.min(60, Math.max(14, key.length() + 3)));
                records.style(column).format("@").set();
                records.style(0, column).bold().set();
            }
            records.freezePane(1, 1);
            for (int column = 0; column < 4; column++) {
                guide.width(column, column == 3 ? 90 : 34);
                guide.style(0, column).bold().set();
                for (int row = 0; row < rows.size(); row++) {
                    guide.value(row, column, rows.get(row).get(column));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
