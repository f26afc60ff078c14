package io.crmpath.expand;

import static io.crmpath.diagnostic.Words.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Refusal;
import io.crmpath.plan.Bound;
import io.crmpath.plan.Plan;
import io.crmpath.value.Cells;
import io.crmpath.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Expands records that all have the same columns. Immutable, and so safe to share between threads. */
public final class Expander {
    private final Plan plan;
    private final String idColumn;
    private final Column[] columns;
    private final int[] order;

    public Expander(Plan plan, String idColumn, List<Column> columns) {
        this.plan = plan;
        this.idColumn = idColumn;
        this.columns = columns.toArray(Column[]::new);
        this.order = IntStream.range(0, columns.size())
                .boxed()
                .sorted(Comparator.comparing(columns::get, Column.ORDER))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * Expands one record, whole or not at all.
     *
     * @param cells one for each column; these and the id are as {@link Cells#normalise} gives them
     * @return null if the record has an error, which is then among the complaints
     */
    public @Nullable RecordGraph expand(@Nullable Object id, @Nullable Object[] cells, Complaints complaints) {
        String segment = plan.model().segment();
        String idText = "";
        String entity = "";
        try {
            idText = idText(id);
            entity = plan.iris().entity(segment, idText);
        } catch (Refusal refusal) {
            complaints.error(idColumn, id, refusal);
        }
        Occurrence root = new Occurrence(plan.root(), null);
        try {
            new OccurrenceBuilder(complaints).fill(root, entries(cells));
        } catch (Refusal limit) {
            complaints.error(idColumn, null, limit);
        }
        if (complaints.failed()) {
            return null;
        }
        List<Subject> subjects =
                new PathWriter(plan.iris().stem(segment, idText, entity), complaints).write(root, Value.iri(entity));
        for (Subject subject : subjects) {
            if (subject.bounds.size() > 1) {
                checkBounds(subject, complaints);
            }
        }
        return complaints.failed() ? null : new RecordGraph(idText, subjects);
    }

    private static String idText(@Nullable Object id) {
        if (id == null) {
            throw new Refusal("missing-id", "the record has no id", "give every record an id; its IRI is made from it");
        }
        if (id instanceof List<?> list) {
            if (list.size() > 1) {
                throw new Refusal(
                        "second-value",
                        quote(id.toString()) + " is a list, but a record has one id",
                        "put the others in an identifier field");
            }
            return idText(list.get(0));
        }
        return Cells.text(id);
    }

    private List<Entry> entries(@Nullable Object[] cells) {
        List<Entry> entries = new ArrayList<>(order.length);
        for (int i : order) {
            Object cell = cells[i];
            if (cell != null) {
                entries.add(new Entry(columns[i], cell));
            }
        }
        return entries;
    }

    private static void checkBounds(Subject subject, Complaints complaints) {
        for (Given begin : subject.bounds) {
            for (Given end : subject.bounds) {
                if (bound(begin).precedes(bound(end)) && second(begin) > second(end)) {
                    complaints.error(
                            begin.column(),
                            begin.cell(),
                            new Refusal(
                                    "begin-after-end",
                                    quote(begin.cell().toString()) + " ("
                                            + begin.value().text() + ") lies after "
                                            + quote(end.cell().toString()) + " ("
                                            + end.value().text() + ") in "
                                            + end.column().described(),
                                    "swap or correct the two dates"));
                }
            }
        }
    }

    private static Bound bound(Given date) {
        return requireNonNull(date.slot().bound());
    }

    private static long second(Given date) {
        return requireNonNull(date.value().moment()).epochSecond();
    }
}
