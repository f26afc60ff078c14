package io.crmpath.internal.map.expand;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.InvisibleChars;
import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.date.Bound;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Expands one record after another into the same {@link ExpandedRecord}. Each thread needs its own. */
public final class Expander {
    private final Plan plan;
    private final ExpandedRecord record = new ExpandedRecord();

    public Expander(Plan plan) {
        this.plan = plan;
    }

    /**
     * Expands one record, whole or not at all.
     *
     * @param entries in {@link ColumnCell#ORDER}; their cells and the id are as {@link Cells#normalise} gives them
     * @return null if the record has an error, which is then among the diagnostics
     */
    public @Nullable ExpandedRecord expand(
            @Nullable Cell id, String idColumn, List<ColumnCell> entries, RecordDiagnostics diagnostics) {
        identify(id, idColumn, diagnostics);
        Occurrence root = record.newOccurrence(plan.root(), null);
        try {
            new OccurrenceBuilder(record, diagnostics).fill(root, entries, 0, entries.size());
        } catch (UnlocatedProblem limit) {
            diagnostics.error(idColumn, null, limit);
        }
        if (diagnostics.failed()) {
            return null;
        }
        NodeTable nodes = record.graph().nodes();
        int entity = nodes.add(Value.iri(record.iri()));
        String stem = plan.iris().stem(plan.model().segment(), record.id(), record.iri());
        record.stem = stem.equals(record.iri()) ? entity : nodes.add(Value.iri(stem));
        new PathWriter(record, diagnostics).write(root, entity);
        checkBounds(diagnostics);
        return diagnostics.failed() ? null : record;
    }

    private void identify(@Nullable Cell id, String idColumn, RecordDiagnostics diagnostics) {
        String idText = "";
        String entity = "";
        try {
            idText = InvisibleChars.strip(idText(id));
            entity = plan.iris().entity(plan.model().segment(), idText);
            UnlocatedProblem warning = plan.iris().warningForEntity(idText, entity, false);
            if (warning != null) {
                diagnostics.warning(null, idColumn, id, warning);
            }
        } catch (UnlocatedProblem problem) {
            diagnostics.error(idColumn, id, problem);
        }
        record.reset(idText, entity, diagnostics);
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

    private void checkBounds(RecordDiagnostics diagnostics) {
        RecordGraph graph = record.graph();
        for (int statement = 0; statement < graph.statementCount(); statement++) {
            if (graph.origin(statement) instanceof WrittenValue begin
                    && begin.slot().bound() != null) {
                for (int s = graph.first(graph.subject(statement)); s != RecordGraph.NONE; s = graph.next(s)) {
                    if (graph.origin(s) instanceof WrittenValue end && areReversed(begin, end)) {
                        diagnostics.error(begin.source(), reversed(begin, end));
                    }
                }
            }
        }
    }

    private static boolean areReversed(WrittenValue begin, WrittenValue end) {
        Bound later = end.slot().bound();
        return later != null
                && requireNonNull(begin.slot().bound()).precedes(later)
                && requireNonNull(begin.value().moment())
                        .isAfter(requireNonNull(end.value().moment()));
    }

    private static UnlocatedProblem reversed(WrittenValue begin, WrittenValue end) {
        return new UnlocatedProblem(
                Code.BEGIN_AFTER_END,
                quote(begin.cell()) + " (" + begin.value().text() + ") lies after " + quote(end.cell()) + " ("
                        + end.value().text() + ") in " + end.source().column().describe(),
                "swap or correct the two dates");
    }
}
