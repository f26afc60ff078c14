package io.crmpath.internal.map.rule;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.read.RowInput;
import java.util.List;

/**
 * One join of a mapping.
 *
 * @param files none if the rows are in the file of what they join, or are given to each conversion
 * @param input values of {@link ReadOptions}
 * @param theirKeys columns of the joined rows, each to equal its match in {@code ourKeys}
 */
public record JoinRule(
        String name,
        List<RowInput> files,
        Options input,
        List<Source> theirKeys,
        List<Source> ourKeys,
        List<JoinRule> joins,
        Position position) {}
