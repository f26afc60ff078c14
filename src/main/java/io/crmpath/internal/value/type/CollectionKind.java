package io.crmpath.internal.value.type;

import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.cell.Cells;
import java.util.List;

/**
 * A node to which the fields of a collection are attached. A plain value goes to its primary field, or is a time-span's
 * date.
 */
public final class CollectionKind implements ValueKind {

    @Override
    public Result result() {
        return Result.COLLECTION;
    }

    @Override
    public Fit fit(PathEnd end) {
        return Fit.NONE;
    }

    @Override
    public List<String> publishedNames() {
        return List.of("collection", "collectionmodel");
    }

    @Override
    public ValueReader reader(ValueTarget target) {
        return (cell, options, warnings) -> Value.string(Cells.text(cell));
    }

    @Override
    public String sample(String key, ValueTarget target) {
        return "1919/1933";
    }
}
