package io.crmpath.internal.run.destination;

import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.write.TextBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A record on its way to a destination.
 *
 * @param text the buffer with the encoded record, valid until the next {@link Destination#endBatch}
 * @param graph only kept for a destination without an encoder
 */
public record AcceptedRecord(
        String id,
        String iri,
        TextBuffer text,
        int from,
        int to,
        @Nullable RecordGraph graph) {
    AcceptedRecord part(int start, int end) {
        return new AcceptedRecord(id, iri, text, start, end, graph);
    }
}
