package io.crmpath.mapping;

import static io.crmpath.diagnostic.Words.quote;

import io.crmpath.diagnostic.Refusal;
import io.crmpath.input.Header;
import io.crmpath.input.Pointer;
import io.crmpath.input.Row;
import io.crmpath.value.Cells;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a named column lies in the rows of one header: a cell, and for JSON perhaps a place inside that cell. */
record Locator(int index, Pointer inside) {
    private static final Pointer WHOLE = new Pointer(List.of());

    /** For a key that this record lacks. */
    static final Locator ABSENT = new Locator(-1, WHOLE);

    static Locator cell(int index) {
        return new Locator(index, WHOLE);
    }

    /**
     * Finds a column by its exact name, as a pointer, or else whatever its case and spacing.
     *
     * @throws Refusal if several columns have the name
     */
    static Locator find(String name, Header header) {
        List<Integer> found = indices(header, name.strip()::equals);
        Pointer inside = WHOLE;
        if (found.isEmpty() && name.startsWith("/") && header.kind() != Header.Kind.SHEET) {
            Pointer pointer = Pointer.parse(name);
            found = indices(header, pointer.steps().get(0)::equals);
            inside = pointer.rest();
        } else if (found.isEmpty() && header.kind() != Header.Kind.RECORD) {
            found = indices(header, other -> loosely(other).equals(loosely(name)));
        }
        if (found.size() > 1) {
            throw repeated(name, found.get(0), found.get(1), "rename one of them");
        }
        return found.isEmpty() ? ABSENT : new Locator(found.get(0), inside);
    }

    static Refusal repeated(String name, int first, int second, String hint) {
        return new Refusal(
                "repeated-column",
                "columns " + (first + 1) + " and " + (second + 1) + " are both headed " + quote(name),
                hint);
    }

    /** A header without what people vary in it. Signs stay, since "Price $" is not "Price €". */
    static String loosely(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .replaceAll("[\\s\\p{Z}_-]+", "")
                .toLowerCase(Locale.ROOT);
    }

    @Nullable
    Object read(Row row) {
        return index < 0 ? null : Cells.normalise(inside.select(row.cell(index)));
    }

    private static List<Integer> indices(Header header, Predicate<String> test) {
        return IntStream.range(0, header.names().size())
                .filter(i -> test.test(header.names().get(i)))
                .boxed()
                .toList();
    }
}
