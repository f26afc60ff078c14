package io.crmpath.internal.map.expand;

import static io.crmpath.internal.base.text.Words.quote;

import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.model.plan.Key;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a key's values come from.
 *
 * @param name what the user calls the source: a header, a JSON key, a pointer or an XPath
 * @param block the number of the mapping's block; values pair only with those of the same block and item
 * @param joinDepth for a constant beside columns, the depth of the deepest scope in which one of them can make its occurrence;
 *     otherwise -1. Down to that depth it joins the columns' occurrences and makes none: in {@code {name: Title,
 *     name_language: {value: fr}}}, every title is French, and no title means no name.
 * @param hosts by the depth of a scope, the block outside its loop to whose occurrence it adds
 * @param item null outside any loop
 */
public record Column(
        Key key,
        String name,
        int block,
        int joinDepth,
        Options options,
        Map<Integer, Host> hosts,
        @Nullable LoopItem item) {

    /** A block that lies so many loops further out. */
    public record Host(int block, int loopsOut) {}

    /** A column whose header is its key. */
    public Column(Key key, Options options) {
        this(key, key.text(), 0, -1, options, Map.of(), null);
    }

    /** This column in one turn of its loop, with the options of the table that it then reads. */
    public Column in(@Nullable LoopItem turn, Options changed) {
        return new Column(key, name, block, joinDepth, changed, hosts, turn);
    }

    /** The order of the model, so that the order of an input's columns has no effect on the output. */
    int compare(Column other) {
        int order = Key.PLAN_ORDER.compare(key, other.key);
        order = order == 0 ? Long.compare(turn(), other.turn()) : order;
        return order == 0 ? name.compareTo(other.name) : order;
    }

    /** Its block and item as one number. */
    long turn() {
        return turn(block, 0);
    }

    /** The same for the block that makes its occurrence at this depth. */
    long turnAt(int depth) {
        Host host = hosts.get(depth);
        return host == null ? turn() : turn(host.block(), host.loopsOut());
    }

    private long turn(int number, int loopsOut) {
        return (long) number << Integer.SIZE | LoopItem.number(item, loopsOut);
    }

    /** The key, and the column if that is called otherwise. */
    String described() {
        return quote(key.text()) + (name.equals(key.text()) ? "" : " (column " + quote(name) + ")");
    }
}
