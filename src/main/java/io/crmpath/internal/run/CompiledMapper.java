package io.crmpath.internal.run;

import io.crmpath.internal.map.bind.Binder;
import io.crmpath.internal.model.plan.Plan;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The compiled state of a mapper, shared by all its conversions.
 *
 * @param prefixes the namespace prefixes to declare in the output
 * @param mergesRows whether rows with the same id describe one entity
 * @param skipsRejected whether a run succeeds although it rejects records
 * @param files the model, mapping, lookup and vocabulary files, which no output may overwrite
 */
public record CompiledMapper(
        Plan plan,
        Binder binder,
        Map<String, String> prefixes,
        boolean mergesRows,
        boolean skipsRejected,
        int threads,
        List<Path> files) {}
