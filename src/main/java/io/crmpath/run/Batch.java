package io.crmpath.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Refusal;
import io.crmpath.output.RecordWriter;
import io.crmpath.output.TextBuffer;
import io.crmpath.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows that one thread expands and encodes in one go. Batches are reused, with their buffers and their writers' caches. */
final class Batch {
    private static final int MOST_ROWS = 128;
    private static final long MOST_WEIGHT = 1 << 18;

    final List<Task> tasks = new ArrayList<>();
    final TextBuffer text = new TextBuffer();

    private final Plan plan;
    private final @Nullable RecordWriter writer;
    private final byte[] separator;
    private long weight;

    Batch(Plan plan, Destination destination) {
        this.plan = plan;
        this.writer = destination.newWriter(text);
        this.separator = writer == null ? new byte[0] : writer.separator().getBytes(UTF_8);
    }

    void add(Task task) {
        tasks.add(task);
        weight += task.row.weight();
    }

    boolean isFull() {
        return tasks.size() >= MOST_ROWS || weight >= MOST_WEIGHT;
    }

    /** Whether the batch holds a record so large that no other should be in memory with it. */
    boolean isHuge() {
        return weight >= 4 * MOST_WEIGHT;
    }

    void clear() {
        tasks.clear();
        text.truncate(0);
        weight = 0;
    }

    void process() {
        for (Task task : tasks) {
            task.filtered = task.binding.excludes(task.row);
            if (!task.filtered) {
                task.graph = task.binding.expand(task.row, task.position, task.problems::add);
                identify(task);
                encode(task);
            }
        }
    }

    /** A rejected row's id counts too, or its twin would pass unnoticed and later be merged with it. */
    private void identify(Task task) {
        if (task.graph != null) {
            task.id = task.graph.id();
            task.entity = Fingerprint.of(task.graph.entity().getURI());
            return;
        }
        task.id = task.binding.id(task.row).orElse("");
        try {
            task.entity = task.id.isEmpty()
                    ? null
                    : Fingerprint.of(plan.iris().entity(plan.model().segment(), task.id));
        } catch (Refusal alreadyReported) {
            task.entity = null;
        }
    }

    private void encode(Task task) {
        if (writer == null || task.graph == null) {
            return;
        }
        task.from = text.size();
        try {
            text.write(separator);
            writer.write(task.graph);
        } catch (Refusal refusal) {
            text.truncate(task.from);
            task.problems.add(refusal.at(task.position.inRecord(task.id)));
            task.graph = null;
        }
        task.to = text.size();
    }
}
