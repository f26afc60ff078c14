package io.crmpath.internal.run;

import io.crmpath.internal.map.bind.Binder;
import io.crmpath.internal.model.plan.Plan;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a mapper has prepared, and every one of its conversions shares.
 *
 * @param prefixes those worth declaring in the output
 * @param mergesRows whether rows with one id describe one entity
 * @param skipsFaulty whether a run succeeds although it rejects records
 * @param files the model, mapping, lookup and vocabulary files, which no output may replace
 */
public record CompiledMapper(
        Plan plan,
        Binder binder,
        Map<String, String> prefixes,
        boolean mergesRows,
        boolean skipsFaulty,
        int threads,
        List<Path> files) {}
