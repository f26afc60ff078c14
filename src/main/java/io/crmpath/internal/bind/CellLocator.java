package io.crmpath.internal.bind;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.cell.Cells;
import io.crmpath.internal.cell.SheetCell;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.Row;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a named column lies in the rows of one header: a cell, and for JSON perhaps a place inside that cell. */
record CellLocator(int index, Pointer inside) {
    private static final Pointer WHOLE = new Pointer(List.of());

    /** For a key that this record lacks. */
    static final CellLocator ABSENT = new CellLocator(-1, WHOLE);

    static CellLocator cell(int index) {
        return new CellLocator(index, WHOLE);
    }

    /**
     * Finds a column by its exact name, as a pointer, or else whatever its case and spacing.
     *
     * @throws UnlocatedProblem if several columns have the name
     */
    static CellLocator find(String name, Header header) {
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
        return found.isEmpty() ? ABSENT : new CellLocator(found.get(0), inside);
    }

    static UnlocatedProblem repeated(String name, int first, int second, String hint) {
        return new UnlocatedProblem(
                Code.REPEATED_COLUMN,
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
        Object cell = index < 0 ? null : inside.select(row.cell(index));
        return Cells.normalise(cell instanceof SheetCell sheet ? sheet.stored() : cell);
    }

    private static List<Integer> indices(Header header, Predicate<String> test) {
        return IntStream.range(0, header.names().size())
                .filter(i -> test.test(header.names().get(i)))
                .boxed()
                .toList();
    }
}
