package io.crmpath.internal.map.column;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column of the parent row or of joined rows. Those rows need not have the same header. */
final class RelatedCell implements CellLocator {
    private final Function<Row, List<Row>> others;
    private final String name;
    private final Function<Header, CellLocator> finder;
    private volatile @Nullable Found last;

    private record Found(Header header, CellLocator locator) {}

    private record RowOrigin(CellLocator locator, Row row, String column) implements Origin {
        @Override
        public Position position(Position record) {
            return locator.position(row, record, column);
        }
    }

    /** @param name the column's name in the related rows */
    RelatedCell(Function<Row, List<Row>> others, String name, Function<Header, CellLocator> finder) {
        this.others = others;
        this.name = name;
        this.finder = finder;
    }

    private CellLocator locatorFor(Row other) {
        Found found = last;
        if (found == null || !found.header().equals(other.header())) {
            found = new Found(other.header(), finder.apply(other.header()));
            last = found;
        }
        return found.locator();
    }

    @Override
    public @Nullable Cell read(Row row) {
        return read(row, warning -> {});
    }

    @Override
    public @Nullable Cell read(Row row, Consumer<UnlocatedProblem> warnings) {
        List<Row> rows = others.apply(row);
        if (rows.size() == 1) {
            return readFrom(rows.get(0), warnings);
        }
        List<@Nullable Cell> values = new ArrayList<>(rows.size());
        for (Row other : rows) {
            values.add(readFrom(other, warnings));
        }
        return Cells.normalise(new ListCell(values));
    }

    private @Nullable Cell readFrom(Row other, Consumer<UnlocatedProblem> warnings) {
        CellLocator locator = locatorFor(other);
        return Origin.track(new RowOrigin(locator, other, name), warnings, tracked -> locator.read(other, tracked));
    }

    @Override
    public List<Row> items(Row row) {
        List<Row> items = new ArrayList<>();
        others.apply(row).forEach(other -> items.addAll(locatorFor(other).items(other)));
        return items;
    }

    @Override
    public boolean isIn(Row row) {
        return others.apply(row).stream().anyMatch(other -> locatorFor(other).isIn(other));
    }

    @Override
    public boolean isInRelatedRow() {
        return true;
    }

    @Override
    public Header owningHeader(Row row) {
        List<Row> rows = others.apply(row);
        return rows.isEmpty() ? row.header() : locatorFor(rows.get(0)).owningHeader(rows.get(0));
    }

    @Override
    public Position position(Row row, Position record, String ownName) {
        List<Row> rows = others.apply(row);
        return rows.size() == 1
                ? locatorFor(rows.get(0)).position(rows.get(0), record, name)
                : row.position(record).inColumn(ownName);
    }

    @Override
    public void requireWgs84(Row row) {
        others.apply(row).forEach(other -> locatorFor(other).requireWgs84(other));
    }
}
