package io.crmpath.internal.run.job;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.map.usage.ColumnUsage;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.run.CompiledMapper;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The result of converting a single row outside a {@link Job}.
 *
 * @param entity the IRI of the row's entity; empty if the row has no usable id or is filtered out
 * @param graph null if the row is rejected or filtered out
 */
public record SingleRowResult(
        Position position, String entity, @Nullable RecordGraph graph, List<Diagnostic> problems) {
    /**
     * Converts a row. A job detects a misspelt column after its last row. Here each row is checked on its own, except
     * for the columns that an earlier row had.
     */
    public static SingleRowResult convert(
            CompiledMapper mapper, Row row, Position position, @Nullable IdCheck ids, Predicate<String> isKnownColumn) {
        RowTask task = new RowTask(row, mapper.binder().bind(row.header()), position, 0, List.of(), true);
        ColumnUsage usage = mapper.binder().newColumnUsage();
        usage.count(row);
        List<Diagnostic> columnProblems = usage.singleRecordFindings(position).stream()
                .filter(problem ->
                        !isKnownColumn.test(String.valueOf(problem.position().column())))
                .toList();
        RecordGraph graph = task.expand(mapper.plan());
        Position record = position.inRecord(task.id.isEmpty() ? null : task.id);
        columnProblems.forEach(problem ->
                task.problems.add(problem.at(record.inColumn(problem.position().column()))));
        task.graph = columnProblems.stream().anyMatch(Diagnostic::isError) ? null : graph;
        Optional<Diagnostic> conflict = ids == null ? Optional.empty() : ids.check(task);
        conflict.ifPresent(task.problems::add);
        return new SingleRowResult(
                position, task.iri, conflict.isPresent() ? null : task.graph, List.copyOf(task.problems));
    }

    /** The IRI that a row's entity would get; empty if it has no usable id. */
    public static String entity(CompiledMapper mapper, Row row) {
        return RowTask.entity(
                mapper.plan(), mapper.binder().bind(row.header()).id(row).orElse(""));
    }

    /** The values that the check of merged rows would compare; empty if the row is invalid or filtered out. */
    public static Map<String, String> claims(CompiledMapper mapper, Row row) {
        RecordGraph graph = new RowTask(row, mapper.binder().bind(row.header()), Position.of(""), 0, List.of(), true)
                .expand(mapper.plan());
        return graph == null ? Map.of() : IdCheck.claims(graph);
    }

    public boolean isRejected() {
        return problems.stream().anyMatch(Diagnostic::isError);
    }
}
