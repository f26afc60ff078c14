package io.crmpath.internal.map.expand;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.InvisibleChars;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.date.Bound;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Expands records that all have the same columns. Immutable and thread-safe. */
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
                .sorted(Comparator.comparing(columns::get, Column::compare))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * Expands one record, whole or not at all.
     *
     * @param cells one for each column; these and the id are as {@link Cells#normalise} gives them
     * @return null if the record has an error, which is then among the diagnostics
     */
    public @Nullable RecordGraph expand(@Nullable Cell id, @Nullable Cell[] cells, RecordDiagnostics diagnostics) {
        return expandInOrder(id, entries(cells), diagnostics);
    }

    /** Expands a record whose columns vary from record to record, as with loops. Sorts the list in place. */
    public @Nullable RecordGraph expand(@Nullable Cell id, List<ColumnCell> entries, RecordDiagnostics diagnostics) {
        entries.sort(ColumnCell.ORDER);
        return expandInOrder(id, entries, diagnostics);
    }

    private @Nullable RecordGraph expandInOrder(
            @Nullable Cell id, List<ColumnCell> entries, RecordDiagnostics diagnostics) {
        String segment = plan.model().segment();
        String idText = "";
        String entity = "";
        try {
            idText = InvisibleChars.strip(idText(id));
            entity = plan.iris().entity(segment, idText);
            UnlocatedProblem warning = plan.iris().warningForEntity(idText, entity, false);
            if (warning != null) {
                diagnostics.warning(null, idColumn, id, warning);
            }
        } catch (UnlocatedProblem problem) {
            diagnostics.error(idColumn, id, problem);
        }
        Occurrence root = new Occurrence(plan.root(), null);
        List<Occurrence> occurrences = List.of();
        try {
            occurrences = new OccurrenceBuilder(diagnostics).fill(root, entries);
        } catch (UnlocatedProblem limit) {
            diagnostics.error(idColumn, null, limit);
        }
        if (diagnostics.failed()) {
            return null;
        }
        String stem = plan.iris().stem(segment, idText, entity);
        List<Subject> subjects = new PathWriter(stem, diagnostics).write(occurrences, Value.iri(entity));
        for (Subject subject : subjects) {
            if (subject.bounds.size() > 1) {
                checkBounds(subject, diagnostics);
            }
        }
        return diagnostics.failed() ? null : new RecordGraph(idText, subjects, occurrences, stem, diagnostics);
    }

    private static String idText(@Nullable Cell id) {
        if (id == null) {
            throw new UnlocatedProblem(
                    Code.MISSING_ID, "the record has no id", "give every record an id; its IRI is made from it");
        }
        if (id instanceof ListCell list) {
            if (list.items().size() > 1) {
                throw new UnlocatedProblem(
                        Code.SECOND_VALUE,
                        Cells.quoted(id) + " is a list, but a record has one id",
                        "put the others in an identifier field");
            }
            return idText(list.items().get(0));
        }
        return Cells.text(id);
    }

    private List<ColumnCell> entries(@Nullable Cell[] cells) {
        List<ColumnCell> entries = new ArrayList<>(order.length);
        for (int i : order) {
            Cell cell = cells[i];
            if (cell != null) {
                entries.add(new ColumnCell(columns[i], cell));
            }
        }
        return entries;
    }

    private static void checkBounds(Subject subject, RecordDiagnostics diagnostics) {
        for (SlotValue begin : subject.bounds) {
            for (SlotValue end : subject.bounds) {
                if (bound(begin).precedes(bound(end)) && epochSecond(begin) > epochSecond(end)) {
                    diagnostics.error(
                            begin.column(),
                            begin.cell(),
                            new UnlocatedProblem(
                                    Code.BEGIN_AFTER_END,
                                    quote(begin.cell().toString()) + " ("
                                            + begin.value().text() + ") lies after "
                                            + quote(end.cell().toString()) + " ("
                                            + end.value().text() + ") in "
                                            + end.column().describe(),
                                    "swap or correct the two dates"));
                }
            }
        }
    }

    private static Bound bound(SlotValue date) {
        return requireNonNull(date.slot().bound());
    }

    private static long epochSecond(SlotValue date) {
        return requireNonNull(date.value().moment()).epochSecond();
    }
}
