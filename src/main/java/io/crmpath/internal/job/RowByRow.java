package io.crmpath.internal.job;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a {@code RowConverter} is made from.
 *
 * @param name what diagnostics call the records' source
 * @param columns their names, if the records are rows of one table
 * @param joins the columns of the tables whose rows come with the records, by the paths of their joins
 */
public record RowByRow(
        CompiledMapper mapper, String name, Optional<List<String>> columns, Map<String, List<String>> joins) {}
