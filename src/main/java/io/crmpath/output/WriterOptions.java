package io.crmpath.output;

import io.crmpath.diagnostic.Internal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a format's writer is told.
 *
 * @param prefixes those to abbreviate with, where the syntax can
 * @param innerIds whether Linked Art documents name their embedded structures
 * @param layout the user's own context or frame for JSON-LD 1.0
 */
@Internal
public record WriterOptions(
        Map<String, String> prefixes,
        boolean innerIds,
        @Nullable JsonLdLayout layout) {}
