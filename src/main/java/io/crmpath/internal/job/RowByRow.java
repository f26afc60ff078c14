package io.crmpath.internal.job;

import java.util.List;
import java.util.Optional;

/**
 * What a {@code RowConverter} is made from.
 *
 * @param name what diagnostics call the records' source
 * @param columns their names, if the records are rows of one table
 */
public record RowByRow(CompiledMapper mapper, String name, Optional<List<String>> columns) {}
