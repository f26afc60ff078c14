package io.crmpath.internal.map.rule;

import java.util.List;
import java.util.Map;

/** An entry under a mapping's {@code fields}. */
public sealed interface Block {
    /** The sources of a block, by key. Values pair only within one block. */
    record Fields(Map<String, Source> sources) implements Block {}

    /** Blocks that run for each item of a column that passes the filter. */
    record Loop(Source each, List<Condition> filter, List<Block> blocks) implements Block {}
}
