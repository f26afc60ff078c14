package io.crmpath.internal.bind;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.cell.Cells;
import io.crmpath.internal.cell.SheetCell;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.GeoJsonCrs;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
        if (index < 0) {
            return null;
        }
        Object value = inside.select(row.cell(index));
        if (value instanceof SheetCell sheet) {
            return Cells.normalise(sheet.stored());
        }
        Object crs = !(value instanceof String) && GeoJsonCrs.hasHeir(value) ? foreignCrs(row) : null;
        return Cells.normalise(crs == null ? value : GeoJsonCrs.passDown(crs, value));
    }

    /** Refuses a place among the coordinates of a GeoJSON geometry in another coordinate system. */
    void requireWgs84(Row row) {
        boolean coordinate = index >= 0
                && (inside.steps().contains("coordinates")
                        || row.header().names().get(index).equals("coordinates"));
        Object crs = coordinate ? foreignCrs(row) : null;
        if (crs != null) {
            throw GeoJsonCrs.refusal(crs);
        }
    }

    /** The {@code crs} that the objects on the way to the place give it, unless that is WGS 84. */
    private @Nullable Object foreignCrs(Row row) {
        int own = row.header().names().indexOf(GeoJsonCrs.MEMBER);
        return foreignCrs(row.cell(index), 0, own < 0 ? null : row.cell(own));
    }

    private @Nullable Object foreignCrs(@Nullable Object value, int step, @Nullable Object inherited) {
        if (step == inside.steps().size()) {
            return GeoJsonCrs.isForeign(inherited) ? inherited : null;
        }
        Object own = value instanceof Map<?, ?> object ? object.get(GeoJsonCrs.MEMBER) : null;
        String name = inside.steps().get(step);
        Object next = new Pointer(List.of(name)).select(value);
        List<?> branches =
                name.equals(Pointer.EVERY) && next instanceof List<?> items ? items : Collections.singletonList(next);
        for (Object branch : branches) {
            Object crs = foreignCrs(branch, step + 1, own == null ? inherited : own);
            if (crs != null) {
                return crs;
            }
        }
        return null;
    }

    private static List<Integer> indices(Header header, Predicate<String> test) {
        return IntStream.range(0, header.names().size())
                .filter(i -> test.test(header.names().get(i)))
                .boxed()
                .toList();
    }
}
