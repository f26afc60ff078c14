package io.crmpath.internal.run.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.run.destination.Destination;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.TextBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows that one thread expands and encodes together. Batches are reused, with their buffers and their writers' caches.
 */
public final class Batch {
    private static final int MAX_ROWS = 48;
    private static final long MAX_WEIGHT = 1 << 16;

    final List<RowTask> tasks = new ArrayList<>();
    final TextBuffer text = new TextBuffer();

    private final Plan plan;
    private final boolean keepsGraphs;
    private final @Nullable RecordEncoder writer;
    private final byte[] separator;
    private long weight;

    Batch(Plan plan, Destination destination, boolean keepsGraphs) {
        this.plan = plan;
        this.writer = destination.newWriter(text);
        this.keepsGraphs = writer == null || keepsGraphs;
        this.separator = writer == null ? new byte[0] : writer.separator().getBytes(UTF_8);
    }

    void add(RowTask task) {
        tasks.add(task);
        weight += task.row.weight();
    }

    boolean isFull() {
        return tasks.size() >= MAX_ROWS || weight >= MAX_WEIGHT;
    }

    /** Whether the batch holds a record so large that no other should be in memory with it. */
    boolean isHuge() {
        return weight >= 4 * MAX_WEIGHT;
    }

    void clear() {
        tasks.clear();
        text.truncate(0);
        weight = 0;
    }

    void process() {
        for (RowTask task : tasks) {
            RecordGraph graph = task.expand(plan);
            if (graph != null && encode(task, graph)) {
                task.triples = graph.size();
                task.graph = keepsGraphs ? graph : null;
            }
        }
    }

    /** Encodes the record, and returns false if the format cannot represent it. */
    private boolean encode(RowTask task, RecordGraph graph) {
        if (writer == null) {
            return true;
        }
        task.from = text.size();
        try {
            text.write(separator);
            writer.write(graph, task.problems::add);
        } catch (UnlocatedProblem problem) {
            text.truncate(task.from);
            task.problems.add(problem.at(task.position.inRecord(task.id)));
            return false;
        }
        task.to = text.size();
        return true;
    }
}
