package io.crmpath.internal.job;

import io.crmpath.internal.expand.RecordGraph;
import io.crmpath.internal.write.TextBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A record on its way to a destination.
 *
 * @param text holds what the destination's encoder made of it, until the next {@link Destination#endBatch}
 * @param graph only kept for a destination without an encoder
 */
record Accepted(
        String id,
        String iri,
        TextBuffer text,
        int from,
        int to,
        @Nullable RecordGraph graph) {
    Accepted part(int start, int end) {
        return new Accepted(id, iri, text, start, end, graph);
    }
}
