package io.crmpath.internal.value.cell;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Several values. An absent item is null, so that the others keep their positions. */
public record ListCell(List<@Nullable Cell> items) implements Cell {
    public static ListCell of(@Nullable Cell... items) {
        return new ListCell(Arrays.asList(items));
    }

    public static ListCell ofTexts(List<String> texts) {
        List<@Nullable Cell> items = new ArrayList<>(texts.size());
        for (String text : texts) {
            items.add(new TextCell(text));
        }
        return new ListCell(items);
    }

    /** The items of any cell; a single value counts as a list of one. */
    public static List<@Nullable Cell> itemsOf(Cell cell) {
        return cell instanceof ListCell list ? list.items : Collections.<@Nullable Cell>singletonList(cell);
    }

    /** The origin of the first item that has one. */
    @Override
    public @Nullable Origin origin() {
        for (Cell item : items) {
            Origin origin = item == null ? null : item.origin();
            if (origin != null) {
                return origin;
            }
        }
        return null;
    }

    @Override
    public Cell withOrigin(@Nullable Origin origin) {
        return requireNonNull(Cells.mapValues(this, item -> item.withOrigin(origin)));
    }

    @Override
    public String toString() {
        return items.toString();
    }
}
