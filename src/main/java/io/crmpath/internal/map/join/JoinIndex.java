package io.crmpath.internal.map.join;

import io.crmpath.internal.read.Row;
import java.util.Map;
import java.util.function.Consumer;

/** The rows of one join by their keys. */
interface JoinIndex {
    /** The table's name in messages. */
    String name();

    /**
     * Adds the rows of a key to those found, in their order and under their numbers, unless they are among them.
     * Returns false if the key has no row.
     *
     * @param budget is called with each new row before the next is read
     */
    boolean find(String key, Map<Long, Row> found, Consumer<Row> budget);

    /** Is told of each key before it is looked up, with a number that does not fall from one record to the next. */
    default void probing(String key, long sequence) {}
}
