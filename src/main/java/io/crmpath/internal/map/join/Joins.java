package io.crmpath.internal.map.join;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.OrderedExecutor;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.map.bind.JoinBinder;
import io.crmpath.internal.map.rule.JoinRule;
import io.crmpath.internal.read.InputForm;
import io.crmpath.internal.read.InputList;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.RowInput;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads the tables that join one kind of parent row, and ends them, during one run. Confined to the reading thread. */
public final class Joins implements AutoCloseable {
    private final List<Link> links;
    private final Map<String, InputList> inputs;
    private final OrderedExecutor executor;
    private final Consumer<Diagnostic> listener;

    /** One join, with its rows while they are loaded. */
    private final class Link {
        final JoinBinder binder;
        final Joins inner;

        @Nullable
        JoinedTable table;

        Link(JoinBinder binder) {
            this.binder = binder;
            this.inner = new Joins(binder.joins(), inputs, executor, listener);
        }

        boolean readsParentInput() {
            return !inputs.containsKey(binder.path());
        }

        boolean load(InputList from) {
            table = new JoinedTable(binder, from, listener);
            return table.load(executor);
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
    public Joins(
            List<JoinBinder> binders,
            Map<String, InputList> inputs,
            OrderedExecutor executor,
            Consumer<Diagnostic> listener) {
        this.inputs = inputs;
        this.executor = executor;
        this.listener = listener;
        this.links = binders.stream().map(Link::new).toList();
    }

    /** A joiner for one thread. It must not be used while tables are being loaded or ended. */
    public Joiner newJoiner(Consumer<Diagnostic> warnings) {
        Map<JoinBinder, Link> all = allLinks().collect(Collectors.toMap(link -> link.binder, link -> link));
        return new Joiner(
                links.stream().map(link -> link.binder).toList(),
                binder -> true,
                binder -> requireNonNull(requireNonNull(all.get(binder)).table),
                warnings);
    }

    private Stream<Link> allLinks() {
        return links.stream().flatMap(link -> Stream.concat(Stream.of(link), link.inner.allLinks()));
    }

    /** Whether a table is loaded anew for each input of records. */
    public boolean readsParentInput() {
        return links.stream().anyMatch(Link::readsParentInput);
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

    @Override
    public void close() {
        end(false);
    }
}
