package io.crmpath.run;

import io.crmpath.diagnostic.Internal;
import io.crmpath.mapping.Binder;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.plan.Plan;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a mapper has prepared, and every one of its conversions shares.
 *
 * @param prefixes those worth declaring in the output
 * @param files the model, mapping and lookup files, which no output may replace
 */
@Internal
public record Setup(
        Plan plan,
        Binder binder,
        Map<String, String> prefixes,
        RepeatedIds repeatedIds,
        OnError onError,
        int threads,
        List<Path> files) {}
