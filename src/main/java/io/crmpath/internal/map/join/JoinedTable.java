package io.crmpath.internal.map.join;

import static io.crmpath.internal.base.text.Words.quote;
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

/** The rows of one join, read whole and indexed by their keys. */
final class JoinedTable implements AutoCloseable {
    private final JoinBinder binder;
    private final InputList inputs;
    private final Consumer<Diagnostic> listener;
    private final MultiIndex index = new MultiIndex();
    private final StoredRows stored;
    private final JoinKeys ourKeys;
    private final UnjoinedRows unjoined = new UnjoinedRows();
    private long rows;
    private @Nullable String keyThatMissed;
    private boolean anyFound;
    private int lastFile = -1;
    private String lastFileName = "";

    JoinedTable(JoinBinder binder, InputList inputs, Consumer<Diagnostic> listener) {
        this.binder = binder;
        this.inputs = inputs;
        this.listener = listener;
        this.stored = new StoredRows(this::fileName);
        this.ourKeys = binder.ourKeys(listener);
    }

    private String fileName(int file) {
        if (file != lastFile) {
            lastFileName = inputs.get(file).name();
            lastFile = file;
        }
        return lastFileName;
    }

    /** Reads all rows. False if an input as a whole is faulty, or the keys cannot be in it. */
    boolean load() {
        JoinKeys theirKeys = binder.theirKeys(listener);
        ColumnUsage census = binder.keyCensus();
        InputWalk walk = new InputWalk(inputs, binder.request(), binder::check, listener);
        boolean whole = walk.read((row, input) -> {
            census.count(row);
            add(row, input, theirKeys);
        });
        List<Diagnostic> absent = census.findings(Position.of(inputs.name())).stream()
                .filter(finding -> finding.is(Code.UNKNOWN_COLUMN))
                .map(finding ->
                        UnlocatedProblem.of(finding).at(finding.position()).about(finding.value()))
                .toList();
        absent.forEach(listener);
        index.seal();
        return whole && absent.isEmpty();
    }

    /** A faulty row rejects the records that it joins. */
    private void add(Row row, int input, JoinKeys theirKeys) {
        Position position = Position.of(fileName(input), row.line(), 0);
        try {
            boolean hasCells = row.fault() == null || row.header().isTable();
            List<String> keys = hasCells ? theirKeys.of(row, position.file()) : List.of();
            if (keys.isEmpty() && row.fault() != null) {
                stray(row.fault());
            } else if (keys.isEmpty()) {
                unjoined.add(rows, () -> position, () -> "no key");
            } else {
                ByteBuffer bytes = stored.store(row, input, rows);
                keys.forEach(key -> index.add(key, bytes));
            }
        } catch (CrmPathException e) {
            e.diagnostics().forEach(this::stray);
        } catch (UnlocatedProblem limit) {
            stray(limit.at(position));
        }
        rows++;
    }

    /** Any record might lack this row, so the run fails under either policy. */
    private void stray(Diagnostic fault) {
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
     * The rows that join this one: for each of its keys in turn, in the order of their files.
     *
     * @param budget hears of each before the next is read
     * @throws CrmPathException if the row's keys cannot be read
     */
    Collection<Row> rowsOf(Row holder, String file, Consumer<Row> budget) {
        Map<Long, Row> found = new LinkedHashMap<>();
        for (String key : ourKeys.of(holder, file)) {
            boolean known = index.find(
                    key,
                    bytes -> found.computeIfAbsent(StoredRows.number(bytes), number -> {
                        Row row = stored.load(bytes);
                        budget.accept(row);
                        return row;
                    }));
            keyThatMissed = requireNonNullElse(keyThatMissed, key);
            if (!known && binder.isLookup()) {
                listener.accept(unmatched(binder, key, inputs.name(), ourKeys.place(holder, file)));
            }
        }
        anyFound |= !found.isEmpty();
        return found.values();
    }

    static Diagnostic unmatched(JoinBinder binder, String key, String table, Position place) {
        return Diagnostic.warning(
                Code.UNMATCHED_KEY,
                place,
                "the key " + JoinKeys.shown(key) + " has no row in " + table + ", so the join "
                        + quote(binder.rule().name()) + " gives nothing for it",
                "add the row, or correct the key; if the key means no value, name it under `missing`");
    }

    /** After the last record, reports the rows that joined none. */
    void finish() {
        Unfound rest = new Unfound();
        index.visit(rest);
        rest.settle();
        String hint = anyFound || keyThatMissed == null
                ? "nothing is needed if the table holds more than these records use; otherwise correct the keys"
                : "no row joins at all, and the first record's key is " + JoinKeys.shown(keyThatMissed)
                        + ": check `keys` in " + binder.rule().position();
        unjoined.warning(binder.rule().name(), rows, hint).ifPresent(listener);
    }

    /** A row with several keys has an entry for each, and these lie together. */
    private final class Unfound implements MultiIndex.Visitor {
        private long number = -1;
        private @Nullable ByteBuffer value;
        private Supplier<String> key = () -> "";

        @Override
        public void visit(Supplier<String> entryKey, ByteBuffer entryValue, boolean wasFound) {
            if (StoredRows.number(entryValue) != number) {
                settle();
                number = StoredRows.number(entryValue);
                value = entryValue;
                key = entryKey;
            }
            value = wasFound ? null : value;
        }

        void settle() {
            if (value != null) {
                Row row = stored.load(value);
                Supplier<String> own = key;
                Optional.ofNullable(row.fault()).ifPresent(JoinedTable.this::stray);
                unjoined.add(number, () -> row.position(Position.of("")), () -> JoinKeys.shown(own.get()));
            }
        }
    }

    @Override
    public void close() {
        index.close();
    }
}
