package io.crmpath.internal.map.locate;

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

/** A column of other rows: of what holds the row, or of rows that join it. Their headers may differ from one to the next. */
final class RelatedCell implements CellLocator {
    private final Function<Row, List<Row>> others;
    private final String name;
    private final Function<Header, CellLocator> finder;
    private volatile @Nullable Found last;

    private record Found(Header header, CellLocator locator) {}

    /** @param name what the other rows call the column */
    RelatedCell(Function<Row, List<Row>> others, String name, Function<Header, CellLocator> finder) {
        this.others = others;
        this.name = name;
        this.finder = finder;
    }

    private CellLocator in(Row other) {
        Found found = last;
        if (found == null || !found.header().equals(other.header())) {
            found = new Found(other.header(), finder.apply(other.header()));
            last = found;
        }
        return found.locator();
    }

    @Override
    public @Nullable Object read(Row row) {
        return read(row, doubt -> {});
    }

    @Override
    public @Nullable Object read(Row row, Consumer<UnlocatedProblem> doubts) {
        List<Row> rows = others.apply(row);
        if (rows.size() == 1) {
            return in(rows.get(0)).read(rows.get(0), doubts);
        }
        List<@Nullable Object> values = new ArrayList<>(rows.size());
        rows.forEach(other -> values.add(in(other).read(other, doubts)));
        return Cells.normalise(values);
    }

    @Override
    public List<Row> items(Row row) {
        List<Row> items = new ArrayList<>();
        others.apply(row).forEach(other -> items.addAll(in(other).items(other)));
        return items;
    }

    @Override
    public boolean isIn(Row row) {
        return others.apply(row).stream().anyMatch(other -> in(other).isIn(other));
    }

    @Override
    public boolean isElsewhere() {
        return true;
    }

    @Override
    public Header home(Row row) {
        List<Row> rows = others.apply(row);
        return rows.isEmpty() ? row.header() : in(rows.get(0)).home(rows.get(0));
    }

    @Override
    public Position place(Row row, Position record, String ownName, Predicate<String> isMeant) {
        List<Row> rows = others.apply(row);
        return rows.stream()
                .filter(other -> rows.size() == 1 || holds(other, isMeant))
                .findFirst()
                .map(other -> in(other).place(other, record, name, isMeant))
                .orElseGet(() -> row.position(record).inColumn(ownName));
    }

    private boolean holds(Row other, Predicate<String> isMeant) {
        try {
            Object value = in(other).read(other);
            return (value instanceof List<?> items ? items.stream() : Stream.ofNullable(value))
                    .anyMatch(item -> isMeant.test(String.valueOf(item)));
        } catch (UnlocatedProblem itsFault) {
            return true;
        }
    }

    @Override
    public void requireWgs84(Row row) {
        others.apply(row).forEach(other -> in(other).requireWgs84(other));
    }
}
