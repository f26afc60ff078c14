package io.crmpath.internal.run.job;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.map.join.SuppliedJoins;
import io.crmpath.internal.map.usage.ColumnUsage;
import io.crmpath.internal.read.ObjectRows;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.run.CompiledMapper;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A conversion to which the caller passes one record at a time. Remembers the ids that it has seen. Not thread-safe.
 */
public final class RowByRow implements AutoCloseable {
    private final CompiledMapper mapper;
    private final String name;
    private final SuppliedJoins joins;
    private final List<Diagnostic> headerProblems;
    private final ColumnUsage usage;
    private final IdCheck ids;
    private final Set<String> suspectedColumns = new HashSet<>();
    private boolean closed;

    /**
     * Checks the columns against the mapping.
     *
     * @param name the input's name in diagnostics
     * @param columns the column names, if the records are rows of one table
     * @param joinColumns the column names of each joined table whose rows the caller supplies, by join path
     */
    public RowByRow(
            CompiledMapper mapper, String name, Optional<List<String>> columns, Map<String, List<String>> joinColumns) {
        this.mapper = mapper;
        this.name = name;
        ObjectRows rows = new ObjectRows(name, columns);
        joins = new SuppliedJoins(mapper.binder().joins(), name, rows, joinColumns);
        headerProblems = new ArrayList<>(joins.headerProblems());
        rows.header().ifPresent(header -> headerProblems.addAll(mapper.binder().check(joins.withJoins(header), name)));
        if (headerProblems.stream().anyMatch(Diagnostic::isError)) {
            throw new CrmPathException(headerProblems);
        }
        usage = mapper.binder().newColumnUsage();
        ids = new IdCheck(mapper.mergesRows(), input -> name);
    }

    public CompiledMapper mapper() {
        return mapper;
    }

    public SuppliedJoins joins() {
        return joins;
    }

    /** Converts a record with its joined rows, which are keyed by join path and then by row number. */
    public SingleRowResult convert(Object record, Map<String, Map<Long, Object>> joined, long number) {
        checkCanConvert(number);
        Row row = joins.attach(record, number, joined);
        List<Diagnostic> problems = new ArrayList<>(joins.warnings());
        usage.count(row);
        SingleRowResult result =
                SingleRowResult.convert(mapper, row, Position.of(name, number, 0), ids, usage::hasSeen);
        result.problems().stream().filter(this::isWorthReporting).forEach(problems::add);
        return new SingleRowResult(result.position(), result.entity(), result.record(), List.copyOf(problems));
    }

    /**
     * A column that may be misspelt is the mapping's fault, so only the first record that lacks it gets the warning.
     */
    private boolean isWorthReporting(Diagnostic problem) {
        return problem.isError()
                || !problem.is(Code.UNKNOWN_COLUMN)
                || suspectedColumns.add(String.valueOf(problem.position().column()));
    }

    public Optional<String> entityOf(Object record, Map<String, Map<Long, Object>> joined) {
        return Optional.of(SingleRowResult.entity(mapper, joins.attach(record, 0, joined)))
                .filter(iri -> !iri.isEmpty());
    }

    public Map<String, String> claimsOf(Object record, Map<String, Map<Long, Object>> joined) {
        return SingleRowResult.claims(mapper, joins.attach(record, 0, joined));
    }

    public List<Diagnostic> columnProblems() {
        return Stream.concat(headerProblems.stream(), usage.findings(Position.of(name)).stream())
                .toList();
    }

    public void checkCanConvert(long number) {
        if (closed) {
            throw new IllegalStateException("the converter is closed");
        }
        if (number < 0) {
            throw new IllegalArgumentException("a record cannot have the number " + number);
        }
    }

    @Override
    public void close() {
        closed = true;
        ids.close();
    }
}
