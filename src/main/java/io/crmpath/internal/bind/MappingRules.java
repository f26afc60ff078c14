package io.crmpath.internal.bind;

import io.crmpath.internal.option.Options;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.value.ColumnOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping file says.
 *
 * @param input values of {@link ReadOptions}
 * @param columnOptions values of {@link ColumnOptions}, for all sources that do not say otherwise
 * @param blocks the sources by their keys; values pair within a block
 * @param files the mapping and its lookup tables, where they lie on disk
 */
public record MappingRules(
        @Nullable String base,
        Map<String, String> prefixes,
        Options input,
        boolean mergesRows,
        Options columnOptions,
        Source id,
        List<Map<String, Source>> blocks,
        List<Condition> filter,
        List<Path> files) {}
