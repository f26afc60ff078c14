package io.crmpath.internal.map.join;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.bind.JoinBinder;
import io.crmpath.internal.map.bind.JoinKeys;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ObjectRows;
import io.crmpath.internal.read.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Joins whose rows the caller looks up and supplies with each record. Not
 * thread-safe.
 */
public final class SuppliedJoins {
    private final String name;
    private final ObjectRows records;
    private final Map<String, Table> tables = new HashMap<>();
    private final Joiner joiner;
    private final List<Diagnostic> headerProblems = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    /** One join, with the rows supplied for the current record, indexed by key. */
    private final class Table implements JoinIndex {
        final JoinBinder binder;
        final ObjectRows rows;
        final ObjectRows parents;
        final JoinKeys joinedKeys;
        final JoinKeys parentKeys;
        final Map<String, List<Row>> index = new HashMap<>();

        Table(JoinBinder binder, ObjectRows parents, Map<String, List<String>> columns) {
            this.binder = binder;
            this.parents = parents;
            this.rows = new ObjectRows(binder.path(), Optional.of(requireNonNull(columns.get(binder.path()))));
            this.joinedKeys = binder.joinedKeys(warnings::add);
            this.parentKeys = binder.parentKeys(warnings::add);
            List<Table> inner = tablesOn(rows, binder.joins(), columns);
            Set<String> names =
                    inner.stream().map(table -> table.binder.rule().name()).collect(Collectors.toSet());
            headerProblems.addAll(binder.check(rows.header().orElseThrow().withJoins(names, true), binder.path()));
        }

        @Override
        public String name() {
            return binder.path();
        }

        @Override
        public boolean find(String key, Map<Long, Row> found, Consumer<Row> budget) {
            for (Row row : index.getOrDefault(key, List.of())) {
                if (found.putIfAbsent(row.line(), row) == null) {
                    budget.accept(row);
                }
            }
            return index.containsKey(key);
        }

        List<String> keys(Row row) {
            if (row.error() != null) {
                throw new CrmPathException(row.error());
            }
            return joinedKeys.of(row, binder.path());
        }
    }

    /**
     * Prepares the joins, and checks their columns.
     *
     * @param name the name of the records' input in diagnostics
     * @param columns the column names of each joined table, by join path
     */
    public SuppliedJoins(List<JoinBinder> binders, String name, ObjectRows records, Map<String, List<String>> columns) {
        this.name = name;
        this.records = records;
        tablesOn(records, binders, columns);
        this.joiner = new Joiner(
                binders, binder -> tables.containsKey(binder.path()), binder -> table(binder.path()), warnings::add);
        columns.keySet().forEach(this::table);
    }

    private List<Table> tablesOn(ObjectRows parents, List<JoinBinder> binders, Map<String, List<String>> columns) {
        List<Table> found = new ArrayList<>();
        for (JoinBinder binder : binders) {
            String path = binder.path();
            if (columns.containsKey(path)) {
                Table table = new Table(binder, parents, columns);
                tables.put(path, table);
                found.add(table);
            } else if (path.contains("/")
                    && !parents.header()
                            .orElseThrow()
                            .names()
                            .contains(binder.rule().name())) {
                headerProblems.add(Diagnostic.error(
                        Code.MISSING_JOIN,
                        binder.rule().position(),
                        "no rows are given for the join " + quote(path),
                        "give its columns too, or its rows as a list in those that they join"));
            }
        }
        return found;
    }

    private Table table(String path) {
        Table table = tables.get(requireNonNull(path, "join"));
        if (table == null) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE,
                    quote(path) + " is not a join of this converter",
                    "use a path from PartitionConverter.joinsOf, and give the converter its columns and those of the joins around it");
        }
        return table;
    }

    /** The errors, warnings and notices for the columns of the joined tables. */
    public List<Diagnostic> headerProblems() {
        return headerProblems;
    }

    /** The records' header extended with the names of the joins. */
    public Header withJoins(Header header) {
        return joiner.withJoins(header);
    }

    /** The keys of a joined row. Throws a {@link CrmPathException} if they cannot be read. */
    public List<String> keysOf(String path, Object row, long number) {
        Table table = table(path);
        warnings.clear();
        try {
            return table.keys(table.rows.row(row, number));
        } catch (CrmPathException e) {
            throw new CrmPathException(JoinedTable.unskippable(e.diagnostics().get(0)));
        }
    }

    /** The keys that a parent row looks up. Empty if they cannot be read, which {@link #attach} reports. */
    public List<String> lookupKeys(String path, Object parent) {
        Table table = table(path);
        warnings.clear();
        try {
            return table.parentKeys.of(table.parents.row(parent, 0), name);
        } catch (CrmPathException reportedWithTheRecord) {
            return List.of();
        }
    }

    /** Whether the caller supplies rows for no join. */
    public boolean isEmpty() {
        return tables.isEmpty();
    }

    /**
     * Attaches the matching rows to a record. The result has an error if a joined row has one, or if there are too
     * many.
     */
    public Row attach(Object record, long number, Map<String, Map<Long, Object>> given) {
        Row row = records.row(record, number);
        given.keySet().forEach(this::table);
        warnings.clear();
        try {
            given.forEach(this::index);
            return joiner.attach(row, name, 0, Long.MAX_VALUE);
        } catch (CrmPathException e) {
            return row.withJoinedRows(withJoins(row.header()), Map.of())
                    .withError(e.diagnostics().get(0));
        } finally {
            for (Table table : tables.values()) {
                table.index.clear();
            }
        }
    }

    /** The warnings for the record that was attached last. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    private void index(String path, Map<Long, Object> given) {
        Table table = table(path);
        for (Map.Entry<Long, Object> numbered : new TreeMap<>(given).entrySet()) {
            Row row = table.rows.row(numbered.getValue(), numbered.getKey()).fromFile(path);
            for (String key : table.keys(row)) {
                table.index.computeIfAbsent(key, absent -> new ArrayList<>()).add(row);
            }
        }
    }
}
