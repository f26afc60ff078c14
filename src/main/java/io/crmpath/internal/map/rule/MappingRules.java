package io.crmpath.internal.map.rule;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.value.ColumnOptions;
import io.crmpath.model.ReferenceModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parsed mapping file.
 *
 * @param inputs the default inputs, for a conversion that is given none
 * @param input values of {@link ReadOptions}
 * @param columnOptions values of {@link ColumnOptions}, as defaults for all sources
 * @param files the mapping, its lookup tables and its vocabularies, if they are files on disk
 */
public record MappingRules(
        ReferenceModel model,
        @Nullable String base,
        Map<String, String> prefixes,
        List<RowInput> inputs,
        Position inputPosition,
        Options input,
        boolean mergesRows,
        Options columnOptions,
        Source id,
        List<Block> blocks,
        List<Condition> filter,
        List<JoinRule> joins,
        List<Path> files) {}
