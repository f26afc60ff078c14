package io.crmpath.run;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Position;
import io.crmpath.expand.RecordGraph;
import io.crmpath.input.Row;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A conversion that its caller drives, one row at a time, as Spark does for each partition. It finds the repeated ids
 * among the rows that it is given, so all rows of one {@link #entity} must go to the same stepper.
 */
@Internal
public final class Stepper implements AutoCloseable {
    private final Setup setup;
    private final String name;
    private final IdCheck ids;

    /** What became of a row. One that is rejected or filtered out has no graph. */
    public record Outcome(@Nullable RecordGraph graph, List<Diagnostic> problems) {
        public boolean isRejected() {
            return problems.stream().anyMatch(Diagnostic::isError);
        }
    }

    /** The name stands for the input in diagnostics. */
    public Stepper(Setup setup, String name) {
        this.setup = setup;
        this.name = name;
        this.ids = new IdCheck(setup.repeatedIds(), List.of());
    }

    /** The IRI of a row's entity; empty if the row has no usable id. */
    public static String entity(Setup setup, Row row) {
        return Task.entity(
                setup.plan(), setup.binder().bind(row.header()).id(row).orElse(""));
    }

    public Outcome step(Row row) {
        Task task = new Task(row, setup.binder().bind(row.header()), Position.of(name, row.line(), 0), List.of());
        task.graph = task.expand(setup.plan());
        Optional<Diagnostic> clash = ids.check(task, 0);
        clash.ifPresent(task.problems::add);
        return new Outcome(clash.isPresent() ? null : task.graph, task.problems);
    }

    @Override
    public void close() {
        ids.close();
    }
}
