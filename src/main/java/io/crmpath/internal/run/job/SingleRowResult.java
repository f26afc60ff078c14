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
 * What became of a row that was converted on its own, outside a {@link Job}.
 *
 * @param entity the IRI of its entity; empty if it has no usable id or is filtered out
 * @param graph null if it is rejected or filtered out
 */
public record SingleRowResult(
        Position position, String entity, @Nullable RecordGraph graph, List<Diagnostic> problems) {
    /** Converts a row. A job finds a misspelt column after its last row; here each row must show it by itself, unless
     * an earlier row has proved the column to be known. */
    public static SingleRowResult convert(
            CompiledMapper mapper, Row row, Position position, @Nullable IdCheck ids, Predicate<String> isKnownColumn) {
        RowTask task = new RowTask(row, mapper.binder().bind(row.header()), position, 0, List.of(), true);
        ColumnUsage census = mapper.binder().census();
        census.count(row);
        List<Diagnostic> suspicions = census.suspicions(position).stream()
                .filter(problem ->
                        !isKnownColumn.test(String.valueOf(problem.position().column())))
                .toList();
        RecordGraph graph = task.expand(mapper.plan());
        Position record = position.inRecord(task.id.isEmpty() ? null : task.id);
        suspicions.forEach(problem ->
                task.problems.add(problem.at(record.inColumn(problem.position().column()))));
        task.graph = suspicions.stream().anyMatch(Diagnostic::isError) ? null : graph;
        Optional<Diagnostic> clash = ids == null ? Optional.empty() : ids.check(task);
        clash.ifPresent(task.problems::add);
        return new SingleRowResult(
                position, task.iri, clash.isPresent() ? null : task.graph, List.copyOf(task.problems));
    }

    /** The IRI that a row's entity would get; empty if it has no usable id. */
    public static String entity(CompiledMapper mapper, Row row) {
        return RowTask.entity(
                mapper.plan(), mapper.binder().bind(row.header()).id(row).orElse(""));
    }

    /** What the check of merged rows would compare; nothing if the row is faulty or filtered out. */
    public static Map<String, String> claims(CompiledMapper mapper, Row row) {
        RecordGraph graph = new RowTask(row, mapper.binder().bind(row.header()), Position.of(""), 0, List.of(), true)
                .expand(mapper.plan());
        return graph == null ? Map.of() : IdCheck.claims(graph);
    }

    public boolean isRejected() {
        return problems.stream().anyMatch(Diagnostic::isError);
    }
}
