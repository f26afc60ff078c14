package io.crmpath.internal.map.join;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.OrderedExecutor;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.spool.IndexFeed;
import io.crmpath.internal.base.spool.MultiIndex;
import io.crmpath.internal.map.bind.JoinBinder;
import io.crmpath.internal.map.bind.JoinKeys;
import io.crmpath.internal.map.usage.ColumnUsage;
import io.crmpath.internal.read.BatchFeed;
import io.crmpath.internal.read.InputList;
import io.crmpath.internal.read.InputWalk;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowBatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows of one join, read in full and indexed by key. */
final class JoinedTable implements JoinIndex, AutoCloseable {
    private final JoinBinder binder;
    private final InputList inputs;
    private final Consumer<Diagnostic> listener;
    private final MultiIndex index = new MultiIndex();
    private final StoredRows stored;
    private final UnjoinedRows unjoined = new UnjoinedRows();
    private long rows;
    private volatile boolean anyFound;

    /** The first key that a record looked up, for the hint if no row joins. */
    private @Nullable String firstParentKey;

    private volatile long firstSequence = Long.MAX_VALUE;

    JoinedTable(JoinBinder binder, InputList inputs, Consumer<Diagnostic> listener) {
        this.binder = binder;
        this.inputs = inputs;
        this.listener = listener;
        this.stored = new StoredRows();
    }

    /** Reads all rows. Returns false if an input has a fatal error or lacks a key column. */
    boolean load(OrderedExecutor executor) {
        ColumnUsage usage = binder.newKeyUsage();
        IndexFeed entries = new IndexFeed(index, executor);
        BatchFeed feed = new BatchFeed(executor, batch -> () -> prepare(batch, usage, entries));
        boolean valid = new InputWalk(inputs, binder.request(), binder::check, feed::report).read(feed);
        feed.drain();
        List<Diagnostic> absent = usage.findings(Position.of(inputs.name())).stream()
                .filter(finding -> finding.is(Code.UNKNOWN_COLUMN))
                .map(finding ->
                        UnlocatedProblem.of(finding).at(finding.position()).about(finding.value()))
                .toList();
        absent.forEach(listener);
        index.seal();
        return valid && absent.isEmpty();
    }

    /** Parses and encodes a batch, on a worker. The result adds its rows to the index. */
    private Runnable prepare(RowBatch batch, ColumnUsage usage, IndexFeed entries) {
        List<Runnable> steps = new ArrayList<>();
        Consumer<Diagnostic> later = problem -> steps.add(() -> listener.accept(problem));
        JoinKeys keys = binder.joinedKeys(later);
        ByteWriter bytes = new ByteWriter();
        long number = batch.number() << Integer.SIZE;
        for (Row row = batch.next(); row != null; row = batch.next()) {
            batch.takeDiagnostics().forEach(later);
            Row read = row;
            Runnable step = prepare(row, batch.inputName(), number++, keys, bytes, entries);
            steps.add(() -> {
                usage.count(read);
                rows++;
                step.run();
            });
        }
        batch.takeDiagnostics().forEach(later);
        return () -> {
            steps.forEach(Runnable::run);
            entries.flush();
        };
    }

    /** An invalid row is stored too, and rejects the records that it joins. */
    private Runnable prepare(
            Row row, String file, long number, JoinKeys joinedKeys, ByteWriter buffer, IndexFeed entries) {
        try {
            Diagnostic error = row.error();
            List<String> keys = error == null || row.header().isTable() ? joinedKeys.of(row, file) : List.of();
            if (keys.isEmpty()) {
                return error != null
                        ? () -> reportUnskippable(error)
                        : () -> unjoined.add(number, () -> Position.of(file, row.line(), 0), () -> "no key");
            }
            byte[] bytes = stored.store(row, file, number, buffer);
            return () -> keys.forEach(key -> entries.add(key, bytes));
        } catch (CrmPathException e) {
            return () -> e.diagnostics().forEach(this::reportUnskippable);
        } catch (UnlocatedProblem limit) {
            return () -> reportUnskippable(limit.at(Position.of(file, row.line(), 0)));
        }
    }

    @Override
    public String name() {
        return inputs.name();
    }

    @Override
    public boolean find(String key, Map<Long, Row> found, Consumer<Row> budget) {
        boolean known = index.find(key, bytes -> {
            if (!found.containsKey(StoredRows.number(bytes))) {
                Row row = stored.load(bytes);
                budget.accept(row);
                found.put(StoredRows.number(bytes), row);
            }
        });
        if (known && !anyFound) {
            anyFound = true;
        }
        return known;
    }

    @Override
    public void probing(String key, long sequence) {
        if (sequence < firstSequence) {
            synchronized (this) {
                if (sequence < firstSequence) {
                    firstSequence = sequence;
                    firstParentKey = key;
                }
            }
        }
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
        private byte @Nullable [] value;
        private Supplier<String> key = () -> "";

        @Override
        public void visit(Supplier<String> entryKey, byte[] entryValue, boolean wasFound) {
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
