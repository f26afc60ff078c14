package io.crmpath.internal.run.merge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.expand.ExpandedRecord;
import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.write.RecordEncoder;
import org.jspecify.annotations.Nullable;

/** Collects the distinct triples of all records of one entity, for one document. It can be used for one entity after another. */
public final class MergedDocument {
    private final GraphCodec codec;
    private final RecordGraph graph = new RecordGraph(new NodeTable());
    private @Nullable String id;
    private boolean isTooLarge;

    public MergedDocument(GraphCodec codec) {
        this.codec = codec;
    }

    /** Serializes a record for {@link #add}. Throws an {@link UnlocatedProblem} if the format cannot hold it. */
    public static byte[] store(ExpandedRecord record, RecordEncoder format, GraphCodec codec, ByteWriter buffer) {
        RecordGraph triples = format.graphOf(record);
        format.check(triples);
        buffer.truncate(0);
        codec.write(record.id(), triples, buffer);
        return buffer.toByteArray();
    }

    public void clear() {
        graph.nodes().clear();
        graph.clear();
        id = null;
        isTooLarge = false;
    }

    public boolean isEmpty() {
        return id == null;
    }

    /** Adds nothing once the document is too large. */
    public void add(byte[] stored) {
        // A subject may have no class, so the quick estimate can be too high.
        long maximum = Limit.MERGED_TRIPLES.maximum();
        isTooLarge = isTooLarge
                || (graph.statementCount() + graph.subjectCount() > maximum && graph.tripleCount() > maximum);
        if (!isTooLarge) {
            id = requireNonNullElse(id, codec.read(stored, graph));
        }
    }

    /** The id of the first record. */
    public String id() {
        return requireNonNull(id);
    }

    /** Throws an {@link UnlocatedProblem} if there are too many triples. */
    public RecordGraph graph() {
        Limit.MERGED_TRIPLES.check(graph.tripleCount());
        return graph;
    }
}
