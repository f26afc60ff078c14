package io.crmpath.internal.map.join;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.BoundedCache;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.bind.JoinBinder;
import io.crmpath.internal.map.bind.JoinKeys;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Attaches the rows of other tables to records, as a left join does. Each thread needs its own. */
public final class Joiner {
    /** Thrown for a record whose joined rows weigh more than the caller allows for now. */
    public static final class TooHeavyException extends RuntimeException {
        TooHeavyException() {
            super(null, null, false, false);
        }
    }

    /** What a joined row costs beside its text, in the units of {@link Row#weight}. */
    private static final int ROW_WEIGHT = 100;

    /** The joins on one kind of parent row. */
    private final class Parent {
        final List<Link> links;
        final Set<String> names;
        final boolean isJoined;
        final BoundedCache<Header, Header> headers = new BoundedCache<>(512);

        Parent(List<JoinBinder> binders, boolean isJoined, Predicate<JoinBinder> hasRows) {
            this.links = binders.stream()
                    .filter(hasRows)
                    .map(binder ->
                            new Link(binder, binder.parentKeys(warnings), new Parent(binder.joins(), true, hasRows)))
                    .toList();
            this.names = links.stream().map(link -> link.binder.rule().name()).collect(Collectors.toUnmodifiableSet());
            this.isJoined = isJoined;
        }

        Header withJoins(Header header) {
            return links.isEmpty() && !isJoined
                    ? header
                    : headers.get(header, plain -> plain.withJoins(names, isJoined));
        }
    }

    private record Link(JoinBinder binder, JoinKeys keys, Parent inner) {}

    private final Function<JoinBinder, JoinIndex> indexes;
    private final Consumer<Diagnostic> warnings;
    private final Parent records;
    private final Consumer<Row> budget = this::count;
    private long sequence;
    private long maxWeight;
    private int rows;
    private long characters;

    Joiner(
            List<JoinBinder> binders,
            Predicate<JoinBinder> hasRows,
            Function<JoinBinder, JoinIndex> indexes,
            Consumer<Diagnostic> warnings) {
        this.indexes = indexes;
        this.warnings = warnings;
        this.records = new Parent(binders, false, hasRows);
    }

    /** The records' header extended with the names of the joins. */
    public Header withJoins(Header header) {
        return records.withJoins(header);
    }

    /**
     * Attaches the joined rows to a record. The result has an error if a joined row has one, or if there are too many.
     *
     * @param recordSequence a number that does not fall from one record to the next
     * @throws TooHeavyException if the rows weigh more than {@code allowedWeight}
     */
    public Row attach(Row record, String file, long recordSequence, long allowedWeight) {
        sequence = recordSequence;
        maxWeight = allowedWeight;
        rows = 0;
        characters = 0;
        if (records.links.isEmpty() || record.error() != null) {
            return record;
        }
        try {
            return attach(record, records, file);
        } catch (CrmPathException e) {
            return record.withJoinedRows(withJoins(record.header()), Map.of())
                    .withError(e.diagnostics().get(0));
        } catch (UnlocatedProblem limit) {
            return record.withJoinedRows(withJoins(record.header()), Map.of())
                    .withError(limit.at(Position.of(file, record.line(), 0)));
        }
    }

    /** Roughly the memory of the rows that were attached last. */
    public long weight() {
        return characters + (long) rows * ROW_WEIGHT;
    }

    private Row attach(Row row, Parent parent, String file) {
        if (row.error() != null) {
            throw new CrmPathException(row.error());
        }
        Map<String, List<Row>> joined = parent.links.isEmpty() ? Map.of() : new HashMap<>(4);
        for (Link link : parent.links) {
            List<Row> attached = new ArrayList<>();
            for (Row found : find(link, row, file)) {
                attached.add(attach(found, link.inner, file));
            }
            joined.put(link.binder.rule().name(), attached);
        }
        return row.withJoinedRows(parent.withJoins(row.header()), joined);
    }

    /** The rows that join a parent row, ordered by the parent's keys and then as in their table. */
    private Collection<Row> find(Link link, Row parent, String file) {
        JoinIndex index = indexes.apply(link.binder);
        Map<Long, Row> found = new LinkedHashMap<>(4);
        for (String key : link.keys.of(parent, file)) {
            index.probing(key, sequence);
            if (!index.find(key, found, budget) && link.binder.isLookup()) {
                warnings.accept(Diagnostic.warning(
                        Code.UNMATCHED_KEY,
                        link.keys.position(parent, file),
                        "the key " + JoinKeys.format(key) + " has no row in " + index.name() + ", so the join "
                                + quote(link.binder.rule().name()) + " gives nothing for it",
                        "add the row, or correct the key; if the key means no value, name it under `missing`"));
            }
        }
        return found.values();
    }

    private void count(Row row) {
        characters += row.weight();
        Limit.JOINED_ROWS.check(++rows);
        Limit.RECORD.check(characters);
        if (weight() > maxWeight) {
            throw new TooHeavyException();
        }
    }
}
