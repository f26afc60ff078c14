package io.crmpath.internal.read;

import java.util.Map;
import java.util.Set;

/**
 * What a mapping reads of each record, so that a reader can keep what lies outside the record itself.
 *
 * @param loops for the column of each loop, what is read of its items
 */
public record Needs(Set<String> columns, Map<String, Needs> loops) {
    public static final Needs NONE = new Needs(Set.of(), Map.of());
}
