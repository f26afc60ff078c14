package io.crmpath.internal.map.rule;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.read.RowInput;
import java.util.List;

/**
 * One join of a mapping.
 *
 * @param files empty if the joined rows are in the parent rows' file, or are given to each conversion
 * @param input values of {@link ReadOptions}
 * @param joinedKeys the key columns of the joined rows, each compared with the parent row's key at the same index
 */
public record JoinRule(
        String name,
        List<RowInput> files,
        Options input,
        List<Source> joinedKeys,
        List<Source> parentKeys,
        List<JoinRule> joins,
        Position position) {}
