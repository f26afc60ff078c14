package io.crmpath.internal.map.join;

import static io.crmpath.internal.base.text.Words.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.bind.JoinBinder;
import io.crmpath.internal.map.rule.JoinRule;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.InputList;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The joins that hang on one kind of row, during one run. For the thread that reads. */
public final class Joins implements AutoCloseable {
    private final List<Link> links;
    private final Set<String> names;
    private final boolean onJoinedRows;
    private final Map<String, InputList> inputs;
    private final Consumer<Diagnostic> listener;
    private @Nullable Header plain;
    private @Nullable Header wide;

    /** One join, with its rows while they are loaded. */
    private final class Link {
        final JoinBinder binder;
        final Joins inner;

        @Nullable
        JoinedTable table;

        Link(JoinBinder binder) {
            this.binder = binder;
            this.inner = new Joins(binder.joins(), true, inputs, listener);
        }

        boolean readsOwnFile() {
            return !inputs.containsKey(binder.path());
        }

        boolean load(InputList from) {
            table = new JoinedTable(binder, from, listener);
            return table.load();
        }

        void end(boolean reports) {
            try (JoinedTable ended = table) {
                table = null;
                if (ended != null && reports) {
                    ended.finish();
                }
            }
        }
    }

    /** @param inputs by their {@linkplain JoinBinder#path paths}, the inputs of the joins that do not read their holder's own */
    public Joins(List<JoinBinder> binders, Map<String, InputList> inputs, Consumer<Diagnostic> listener) {
        this(binders, false, inputs, listener);
    }

    private Joins(
            List<JoinBinder> binders,
            boolean onJoinedRows,
            Map<String, InputList> inputs,
            Consumer<Diagnostic> listener) {
        this.inputs = inputs;
        this.listener = listener;
        this.onJoinedRows = onJoinedRows;
        this.names = binders.stream().map(binder -> binder.rule().name()).collect(Collectors.toUnmodifiableSet());
        this.links = binders.stream().map(Link::new).toList();
    }

    /** Loads the joins that have inputs of their own, at any depth. False if one is faulty. */
    public boolean load() {
        boolean whole = true;
        for (Link link : links) {
            InputList own = inputs.get(link.binder.path());
            whole &= own == null || link.load(own);
            whole &= link.inner.load();
            whole &= own == null || link.inner.loadFrom(own, link.binder.rule().input());
        }
        return whole;
    }

    /**
     * Loads the other joins, from the input of the rows that they hang on. False if one is faulty.
     *
     * @param options what the mapping says of that input
     */
    public boolean loadFrom(List<RowInput> holders, Options options) {
        boolean whole = true;
        for (Link link : links) {
            if (link.readsOwnFile()) {
                List<RowInput> again = holders.stream()
                        .map(holder -> readAgain(holder, options, link.binder.rule()))
                        .toList();
                whole &= link.load(new InputList(again, List.of())) && link.inner.loadFrom(again, Options.NONE);
            }
        }
        return whole;
    }

    /** It is read as before, except for what the join says. The lines above one sheet's header say nothing of another's. */
    private static RowInput readAgain(RowInput holder, Options options, JoinRule rule) {
        if (holder.form() == RowInput.Form.STREAM) {
            throw new CrmPathException(Diagnostic.error(
                    Code.MISSING_JOIN,
                    rule.position(),
                    "the join " + quote(rule.name()) + " has no `files`, and " + holder.name()
                            + " cannot be read a second time",
                    "give the input as a file, set `files` under the join's `input`, or " + Remedy.JOIN));
        }
        Options before = holder.options().over(options);
        return holder.with(rule.input()
                        .over(rule.input().has(ReadOptions.SHEET) ? before.without(ReadOptions.SKIP) : before))
                .as(RowInput.Form.AGAIN);
    }

    /** Ends the joins that {@link #loadFrom} began. If all records were read, it reports the rows that joined none. */
    public void endOwn(boolean allRead) {
        for (Link link : links) {
            if (link.readsOwnFile()) {
                link.end(allRead);
                link.inner.endOwn(allRead);
            }
        }
    }

    /** The same for all joins. */
    public void end(boolean allRead) {
        for (Link link : links) {
            link.end(allRead);
            link.inner.end(allRead);
        }
    }

    /** The header of rows once they have their joins. */
    public Header widened(Header header) {
        if (links.isEmpty() && !onJoinedRows) {
            return header;
        }
        if (wide == null || !header.equals(plain)) {
            plain = header;
            wide = header.withJoins(names, onJoinedRows);
        }
        return wide;
    }

    /** The record with its joined rows. It is faulty if one of them is, or if they are too many. */
    public Row attach(Row record, String file) {
        if (links.isEmpty() || record.fault() != null) {
            return record;
        }
        try {
            return attach(record, file, new Budget());
        } catch (CrmPathException e) {
            return record.joinedTo(widened(record.header()), Map.of())
                    .withFault(e.diagnostics().get(0));
        } catch (UnlocatedProblem limit) {
            return record.joinedTo(widened(record.header()), Map.of())
                    .withFault(limit.at(Position.of(file, record.line(), 0)));
        }
    }

    private Row attach(Row row, String file, Budget budget) {
        Map<String, List<Row>> joined = links.isEmpty() ? Map.of() : new HashMap<>(4);
        if (row.fault() != null) {
            throw new CrmPathException(row.fault());
        }
        for (Link link : links) {
            List<Row> rows = new ArrayList<>();
            for (Row found : requireNonNull(link.table).rowsOf(row, file, budget)) {
                rows.add(link.inner.attach(found, file, budget));
            }
            joined.put(link.binder.rule().name(), rows);
        }

        return row.joinedTo(widened(row.header()), joined);
    }

    /** What the rows of one record may take in memory. */
    static final class Budget implements Consumer<Row> {
        private int rows;
        private long weight;

        @Override
        public void accept(Row row) {
            weight += row.weight();
            Limit.JOINED_ROWS.check(++rows);
            Limit.RECORD.check(weight);
        }
    }

    @Override
    public void close() {
        end(false);
    }
}
