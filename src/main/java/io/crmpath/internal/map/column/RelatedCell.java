package io.crmpath.internal.map.column;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column of the parent row or of joined rows. Those rows need not have the same header. */
final class RelatedCell implements CellLocator {
    private final Function<Row, List<Row>> others;
    private final String name;
    private final Function<Header, CellLocator> finder;
    private volatile @Nullable Found last;

    private record Found(Header header, CellLocator locator) {}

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
    public @Nullable Object read(Row row) {
        return read(row, warning -> {});
    }

    @Override
    public @Nullable Object read(Row row, Consumer<UnlocatedProblem> warnings) {
        List<Row> rows = others.apply(row);
        if (rows.size() == 1) {
            return locatorFor(rows.get(0)).read(rows.get(0), warnings);
        }
        List<@Nullable Object> values = new ArrayList<>(rows.size());
        rows.forEach(other -> values.add(locatorFor(other).read(other, warnings)));
        return Cells.normalise(values);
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
    public Position position(Row row, Position record, String ownName, Predicate<String> valueFilter) {
        List<Row> rows = others.apply(row);
        return rows.stream()
                .filter(other -> rows.size() == 1 || holds(other, valueFilter))
                .findFirst()
                .map(other -> locatorFor(other).position(other, record, name, valueFilter))
                .orElseGet(() -> row.position(record).inColumn(ownName));
    }

    private boolean holds(Row other, Predicate<String> valueFilter) {
        try {
            Object value = locatorFor(other).read(other);
            return (value instanceof List<?> items ? items.stream() : Stream.ofNullable(value))
                    .anyMatch(item -> valueFilter.test(String.valueOf(item)));
        } catch (UnlocatedProblem unreadable) {
            return true;
        }
    }

    @Override
    public void requireWgs84(Row row) {
        others.apply(row).forEach(other -> locatorFor(other).requireWgs84(other));
    }
}
