package io.crmpath.internal.map.expand;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.model.plan.Key;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a key's values come from.
 *
 * @param name the user's name for the source: a header, a JSON key, a pointer or an XPath
 * @param block the number of the mapping's block; values pair only with those of the same block and loop item
 * @param attachDepth for a constant in a block with columns, the depth of the deepest scope in which one of the columns
 *     can create the constant's occurrence; otherwise -1. Down to that depth the constant attaches to the columns'
 *     occurrences and creates none: in {@code {name: Title, name_language: {value: fr}}}, every title is French, and no
 *     title means no name.
 * @param outerBlocks by scope depth, the block outside the loop whose occurrence receives this column's values
 * @param item null outside any loop
 */
public record Column(
        Key key,
        String name,
        int block,
        int attachDepth,
        Options options,
        Map<Integer, OuterBlock> outerBlocks,
        @Nullable LoopItem item) {

    /** A block that is {@code loopsOut} loops further out. */
    public record OuterBlock(int block, int loopsOut) {}

    /** A column whose header is its key. */
    public Column(Key key, Options options) {
        this(key, key.text(), 0, -1, options, Map.of(), null);
    }

    /** This column in one iteration of its loop, with the options for the table that the iteration reads. */
    public Column forLoopItem(@Nullable LoopItem loopItem, Options changed) {
        return new Column(key, name, block, attachDepth, changed, outerBlocks, loopItem);
    }

    /** Compares in model order, so that the order of an input's columns has no effect on the output. */
    public int compare(Column other) {
        int order = Key.PLAN_ORDER.compare(key, other.key);
        order = order == 0 ? Long.compare(blockAndItemKey(), other.blockAndItemKey()) : order;
        return order == 0 ? name.compareTo(other.name) : order;
    }

    /** The numbers of the block and the loop item, packed into one long. */
    long blockAndItemKey() {
        return blockAndItemKey(block, 0);
    }

    /** The block and item key of the block that creates this column's occurrence at the given depth. */
    long blockAndItemKeyAt(int depth) {
        OuterBlock outer = outerBlocks.get(depth);
        return outer == null ? blockAndItemKey() : blockAndItemKey(outer.block(), outer.loopsOut());
    }

    private long blockAndItemKey(int number, int loopsOut) {
        return (long) number << Integer.SIZE | LoopItem.number(item, loopsOut);
    }

    /** The key for a message, followed by the column's name if that differs. */
    String describe() {
        return quote(key.text()) + (name.equals(key.text()) ? "" : " (column " + quote(name) + ")");
    }
}
