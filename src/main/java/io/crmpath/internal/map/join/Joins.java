package io.crmpath.internal.map.join;

import static io.crmpath.internal.base.text.MessageText.quote;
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
import io.crmpath.internal.read.InputForm;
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

/** Left-joins other tables to one kind of parent row, during one run. Confined to the reading thread. */
public final class Joins implements AutoCloseable {
    private final List<Link> links;
    private final Set<String> names;
    private final boolean onJoinedRows;
    private final Map<String, InputList> inputs;
    private final Consumer<Diagnostic> listener;
    private @Nullable Header lastHeader;
    private @Nullable Header lastExtended;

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

        boolean readsParentInput() {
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

    /**
     * @param inputs the inputs of the joins that do not read their parent's input, by {@linkplain JoinBinder#path join
     *     path}
     */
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

    /** Loads the joins that have inputs of their own, at any depth. Returns false if one has a fatal error. */
    public boolean load() {
        boolean valid = true;
        for (Link link : links) {
            InputList joinInputs = inputs.get(link.binder.path());
            valid &= joinInputs == null || link.load(joinInputs);
            valid &= link.inner.load();
            valid &= joinInputs == null
                    || link.inner.loadFromParentInput(
                            joinInputs, link.binder.rule().input());
        }
        return valid;
    }

    /**
     * Loads the joins that read their parent's input. Returns false if one has a fatal error.
     *
     * @param options the mapping's options for the parent's input
     */
    public boolean loadFromParentInput(List<RowInput> parents, Options options) {
        boolean valid = true;
        for (Link link : links) {
            if (link.readsParentInput()) {
                List<RowInput> again = parents.stream()
                        .map(parent -> readAgain(parent, options, link.binder.rule()))
                        .toList();
                valid &= link.load(new InputList(again, List.of()))
                        && link.inner.loadFromParentInput(again, Options.NONE);
            }
        }
        return valid;
    }

    /**
     * The parent's input with the join's options on top. Another sheet does not inherit {@code skip}: its header may be
     * elsewhere.
     */
    private static RowInput readAgain(RowInput parent, Options options, JoinRule rule) {
        if (parent.form() == InputForm.STREAM) {
            throw new CrmPathException(Diagnostic.error(
                    Code.MISSING_JOIN,
                    rule.position(),
                    "the join " + quote(rule.name()) + " has no `files`, and " + parent.name()
                            + " cannot be read a second time",
                    "give the input as a file, set `files` under the join's `input`, or " + Remedy.JOIN));
        }
        Options before = parent.options().withDefaults(options);
        return parent.with(rule.input()
                        .withDefaults(rule.input().has(ReadOptions.SHEET) ? before.without(ReadOptions.SKIP) : before))
                .as(InputForm.REREAD);
    }

    /**
     * Ends the joins that {@link #loadFromParentInput} loaded. If all records were read, reports the rows that joined no record.
     */
    public void endParentInput(boolean allRead) {
        for (Link link : links) {
            if (link.readsParentInput()) {
                link.end(allRead);
                link.inner.endParentInput(allRead);
            }
        }
    }

    /** Ends all joins. If all records were read, reports the rows that joined no record. */
    public void end(boolean allRead) {
        for (Link link : links) {
            link.end(allRead);
            link.inner.end(allRead);
        }
    }

    /** The header extended with the names of the joins. */
    public Header withJoins(Header header) {
        if (links.isEmpty() && !onJoinedRows) {
            return header;
        }
        if (lastExtended == null || !header.equals(lastHeader)) {
            lastHeader = header;
            lastExtended = header.withJoins(names, onJoinedRows);
        }
        return lastExtended;
    }

    /**
     * Attaches the joined rows to a record. The result has an error if a joined row has one, or if there are too many.
     */
    public Row attach(Row record, String file) {
        if (links.isEmpty() || record.error() != null) {
            return record;
        }
        try {
            return attach(record, file, new Budget());
        } catch (CrmPathException e) {
            return record.withJoinedRows(withJoins(record.header()), Map.of())
                    .withError(e.diagnostics().get(0));
        } catch (UnlocatedProblem limit) {
            return record.withJoinedRows(withJoins(record.header()), Map.of())
                    .withError(limit.at(Position.of(file, record.line(), 0)));
        }
    }

    private Row attach(Row row, String file, Budget budget) {
        Map<String, List<Row>> joined = links.isEmpty() ? Map.of() : new HashMap<>(4);
        if (row.error() != null) {
            throw new CrmPathException(row.error());
        }
        for (Link link : links) {
            List<Row> rows = new ArrayList<>();
            for (Row found : requireNonNull(link.table).rowsOf(row, file, budget)) {
                rows.add(link.inner.attach(found, file, budget));
            }
            joined.put(link.binder.rule().name(), rows);
        }

        return row.withJoinedRows(withJoins(row.header()), joined);
    }

    /** Limits the number and memory of one record's joined rows. */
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
