package io.crmpath.internal.map.join;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.spool.MultiIndex;
import io.crmpath.internal.map.bind.JoinBinder;
import io.crmpath.internal.map.bind.JoinKeys;
import io.crmpath.internal.map.usage.ColumnUsage;
import io.crmpath.internal.read.InputList;
import io.crmpath.internal.read.InputWalk;
import io.crmpath.internal.read.Row;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows of one join, read in full and indexed by key. */
final class JoinedTable implements AutoCloseable {
    private final JoinBinder binder;
    private final InputList inputs;
    private final Consumer<Diagnostic> listener;
    private final MultiIndex index = new MultiIndex();
    private final StoredRows stored;
    private final JoinKeys parentKeys;
    private final UnjoinedRows unjoined = new UnjoinedRows();
    private long rows;
    private @Nullable String firstParentKey;
    private boolean anyFound;
    private int lastFile = -1;
    private String lastFileName = "";

    JoinedTable(JoinBinder binder, InputList inputs, Consumer<Diagnostic> listener) {
        this.binder = binder;
        this.inputs = inputs;
        this.listener = listener;
        this.stored = new StoredRows(this::fileName);
        this.parentKeys = binder.parentKeys(listener);
    }

    private String fileName(int file) {
        if (file != lastFile) {
            lastFileName = inputs.get(file).name();
            lastFile = file;
        }
        return lastFileName;
    }

    /** Reads all rows. Returns false if an input has a fatal error or lacks a key column. */
    boolean load() {
        JoinKeys joinedKeys = binder.joinedKeys(listener);
        ColumnUsage usage = binder.newKeyUsage();
        InputWalk walk = new InputWalk(inputs, binder.request(), binder::check, listener);
        boolean valid = walk.read((row, input) -> {
            usage.count(row);
            add(row, input, joinedKeys);
        });
        List<Diagnostic> absent = usage.findings(Position.of(inputs.name())).stream()
                .filter(finding -> finding.is(Code.UNKNOWN_COLUMN))
                .map(finding ->
                        UnlocatedProblem.of(finding).at(finding.position()).about(finding.value()))
                .toList();
        absent.forEach(listener);
        index.seal();
        return valid && absent.isEmpty();
    }

    /** Indexes a row. An invalid row is stored too, and rejects the records that it joins. */
    private void add(Row row, int input, JoinKeys joinedKeys) {
        Position position = Position.of(fileName(input), row.line(), 0);
        try {
            boolean hasCells = row.error() == null || row.header().isTable();
            List<String> keys = hasCells ? joinedKeys.of(row, position.file()) : List.of();
            if (keys.isEmpty() && row.error() != null) {
                reportUnskippable(row.error());
            } else if (keys.isEmpty()) {
                unjoined.add(rows, () -> position, () -> "no key");
            } else {
                ByteBuffer bytes = stored.store(row, input, rows);
                keys.forEach(key -> index.add(key, bytes));
            }
        } catch (CrmPathException e) {
            e.diagnostics().forEach(this::reportUnskippable);
        } catch (UnlocatedProblem limit) {
            reportUnskippable(limit.at(position));
        }
        rows++;
    }

    /**
     * Reports an invalid row whose record is unknown. Any record might lack this row, so the run fails under either
     * policy.
     */
    private void reportUnskippable(Diagnostic fault) {
        listener.accept(unskippable(fault));
    }

    static Diagnostic unskippable(Diagnostic fault) {
        return new Diagnostic(
                fault.severity(),
                fault.code(),
                fault.position(),
                fault.message(),
                fault.hint() + "; the run cannot skip this row, since it is not known which record would lack it",
                fault.value());
    }

    /**
     * The rows that join a parent row, ordered by the parent's keys and then as in the inputs.
     *
     * @param budget is called with each row before the next is read
     * @throws CrmPathException if the parent row's keys cannot be read
     */
    Collection<Row> rowsOf(Row parent, String file, Consumer<Row> budget) {
        Map<Long, Row> found = new LinkedHashMap<>();
        for (String key : parentKeys.of(parent, file)) {
            boolean known = index.find(
                    key,
                    bytes -> found.computeIfAbsent(StoredRows.number(bytes), number -> {
                        Row row = stored.load(bytes);
                        budget.accept(row);
                        return row;
                    }));
            firstParentKey = requireNonNullElse(firstParentKey, key);
            if (!known && binder.isLookup()) {
                listener.accept(unmatched(binder, key, inputs.name(), parentKeys.position(parent, file)));
            }
        }
        anyFound |= !found.isEmpty();
        return found.values();
    }

    static Diagnostic unmatched(JoinBinder binder, String key, String table, Position keyPosition) {
        return Diagnostic.warning(
                Code.UNMATCHED_KEY,
                keyPosition,
                "the key " + JoinKeys.format(key) + " has no row in " + table + ", so the join "
                        + quote(binder.rule().name()) + " gives nothing for it",
                "add the row, or correct the key; if the key means no value, name it under `missing`");
    }

    /** After the last record, reports the rows that joined no record. */
    void finish() {
        UnjoinedRowFinder finder = new UnjoinedRowFinder();
        index.visit(finder);
        finder.finishRow();
        String hint = anyFound || firstParentKey == null
                ? "nothing is needed if the table holds more than these records use; otherwise correct the keys"
                : "no row joins at all, and the first record's key is " + JoinKeys.format(firstParentKey)
                        + ": check `keys` in " + binder.rule().position();
        unjoined.warning(binder.rule().name(), rows, hint).ifPresent(listener);
    }

    /**
     * Finds the unjoined rows. A row with several keys has one index entry for each, and those entries are adjacent.
     */
    private final class UnjoinedRowFinder implements MultiIndex.Visitor {
        private long number = -1;
        private @Nullable ByteBuffer value;
        private Supplier<String> key = () -> "";

        @Override
        public void visit(Supplier<String> entryKey, ByteBuffer entryValue, boolean wasFound) {
            if (StoredRows.number(entryValue) != number) {
                finishRow();
                number = StoredRows.number(entryValue);
                value = entryValue;
                key = entryKey;
            }
            value = wasFound ? null : value;
        }

        void finishRow() {
            if (value != null) {
                Row row = stored.load(value);
                Supplier<String> rowKey = key;
                Optional.ofNullable(row.error()).ifPresent(JoinedTable.this::reportUnskippable);
                unjoined.add(number, () -> row.position(Position.of("")), () -> JoinKeys.format(rowKey.get()));
            }
        }
    }

    @Override
    public void close() {
        index.close();
    }
}
