package io.crmpath.internal.map.rule;

import java.util.List;
import java.util.Map;

/** An entry under a mapping's {@code fields}. */
public sealed interface Block {
    /** Sources by their keys. Values pair within one of these. */
    record Fields(Map<String, Source> sources) implements Block {}

    /** Blocks that run for each item of a column that passes the filter. */
    record Loop(Source each, List<Condition> filter, List<Block> blocks) implements Block {}
}
