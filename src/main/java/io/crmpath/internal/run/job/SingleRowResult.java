package io.crmpath.internal.run.job;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.map.expand.ExpandedRecord;
import io.crmpath.internal.map.expand.Expander;
import io.crmpath.internal.map.graph.JenaTriples;
import io.crmpath.internal.map.usage.ColumnUsage;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.run.CompiledMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * The result of converting a single row outside a {@link Job}.
 *
 * @param entity the IRI of the row's entity; empty if the row has no usable id or is filtered out
 * @param record null if the row is rejected or filtered out
 */
public record SingleRowResult(
        Position position, String entity, @Nullable ExpandedRecord record, List<Diagnostic> problems) {
    /**
     * Converts a row as a {@link Worker} does, and checks it as a {@link Job} does. A job finds a misspelt column after
     * its last row; here each row must show it by itself, unless an earlier row has had the column.
     */
    public static SingleRowResult convert(
            CompiledMapper mapper, Row row, Position position, @Nullable IdCheck ids, Predicate<String> isKnownColumn) {
        RowTask task = new RowTask(mapper.binder().bind(row.header()), position, 0);
        ColumnUsage usage = mapper.binder().newColumnUsage();
        usage.count(row);
        ExpandedRecord record = task.expand(row, mapper.plan(), new Expander(mapper.plan()));
        for (Diagnostic finding : usage.singleRecordFindings(position)) {
            String column = finding.position().column();
            if (!isKnownColumn.test(String.valueOf(column))) {
                task.accept(finding.at(
                        position.inRecord(task.id.isEmpty() ? null : task.id).inColumn(column)));
                record = finding.isError() ? null : record;
            }
        }
        task.claims = record != null && ids != null && mapper.mergesRows() ? Claim.of(record) : List.of();
        Optional<Diagnostic> conflict = ids == null ? Optional.empty() : ids.check(task);
        conflict.ifPresent(task);
        return new SingleRowResult(
                position, task.iri, conflict.isPresent() ? null : record, List.copyOf(task.problems));
    }

    /** The IRI that a row's entity would get; empty if it has no usable id. */
    public static String entity(CompiledMapper mapper, Row row) {
        return RowTask.entity(
                mapper.plan(), mapper.binder().bind(row.header()).id(row).orElse(""));
    }

    /** The values that the check of merged rows would compare; empty if the row is invalid or filtered out. */
    public static Map<String, String> claims(CompiledMapper mapper, Row row) {
        ExpandedRecord record = new RowTask(mapper.binder().bind(row.header()), Position.of(""), 0)
                .expand(row, mapper.plan(), new Expander(mapper.plan()));
        return record == null ? Map.of() : Claim.asTexts(record);
    }

    /** A new list of the triples; empty unless the record is accepted. */
    public List<Triple> triples() {
        if (record == null) {
            return new ArrayList<>();
        }
        synchronized (record) { // A RowWriter may add nodes.
            return JenaTriples.of(record.graph());
        }
    }

    public boolean isRejected() {
        return problems.stream().anyMatch(Diagnostic::isError);
    }
}
