package io.crmpath.internal.run.job;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.spool.Fingerprint;
import io.crmpath.internal.map.bind.Binding;
import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.read.Row;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row on its way through a conversion. The reading thread makes it, a worker fills it in, and then it is only read. */
public final class RowTask {
    final Row row;
    final Binding binding;
    final Position position;

    /** The number of its input in the run. */
    final int input;

    /** False if an earlier input was faulty as a whole, which fails the run. */
    final boolean followsWholeInputs;

    /** What the reader noticed on its way to this row. */
    final List<Diagnostic> notes;

    final List<Diagnostic> problems = new ArrayList<>(0);
    boolean filtered;
    String id = "";

    @Nullable
    Fingerprint entity;

    String iri = "";

    /** How many triples the record has; none if it is rejected. */
    int triples;

    /** Only kept where its text is not enough, since all that is kept here has to survive garbage collections. */
    @Nullable
    RecordGraph graph;

    /** Where the record's text lies in its batch's buffer. */
    int from;

    int to;

    RowTask(
            Row row,
            Binding binding,
            Position position,
            int input,
            List<Diagnostic> notes,
            boolean followsWholeInputs) {
        this.input = input;
        this.followsWholeInputs = followsWholeInputs;
        this.row = row;
        this.binding = binding;
        this.position = position;
        this.notes = notes;
    }

    /** The row's triples; null if it is filtered out or faulty. */
    @Nullable
    RecordGraph expand(Plan plan) {
        filtered = binding.excludes(row);
        if (filtered) {
            return null;
        }
        RecordGraph expanded = binding.expand(row, position, problems::add);
        // A rejected row's id counts too, or its twin would pass unnoticed and later be merged with it.
        id = expanded == null ? binding.id(row).orElse("") : expanded.id();
        iri = expanded == null ? entity(plan, id) : expanded.entity().getURI();
        entity = iri.isEmpty() ? null : Fingerprint.of(iri);
        return expanded;
    }

    /** The IRI for an id; empty if it has none, which expansion reports. */
    static String entity(Plan plan, String id) {
        try {
            return id.isEmpty() ? "" : plan.iris().entity(plan.model().segment(), id);
        } catch (UnlocatedProblem problem) {
            return "";
        }
    }
}
