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

/**
 * The state of one row during a conversion. The reading thread creates it, a worker fills it in, and then it is
 * read-only.
 */
public final class RowTask {
    final Row row;
    final Binding binding;
    final Position position;

    /** The index of the row's input in the run. */
    final int input;

    /** False if an earlier input had a fatal error, which fails the run. */
    final boolean earlierInputsValid;

    /** The diagnostics that the reader reported since the previous row. */
    final List<Diagnostic> readerDiagnostics;

    final List<Diagnostic> problems = new ArrayList<>(0);
    boolean filtered;
    String id = "";

    @Nullable
    Fingerprint entity;

    String iri = "";

    /** How many triples the record has; none if it is rejected. */
    int triples;

    /** Kept only if the encoded text is not enough, since everything kept here has to survive garbage collections. */
    @Nullable
    RecordGraph graph;

    /** The range of the record's encoded text in the batch's buffer. */
    int from;

    int to;

    RowTask(
            Row row,
            Binding binding,
            Position position,
            int input,
            List<Diagnostic> readerDiagnostics,
            boolean earlierInputsValid) {
        this.input = input;
        this.earlierInputsValid = earlierInputsValid;
        this.row = row;
        this.binding = binding;
        this.position = position;
        this.readerDiagnostics = readerDiagnostics;
    }

    /** Expands the row into triples; null if the row is filtered out or invalid. */
    @Nullable
    RecordGraph expand(Plan plan) {
        filtered = binding.excludes(row);
        if (filtered) {
            return null;
        }
        RecordGraph expanded = binding.expand(row, position, problems::add);
        // A rejected row's id counts too, or a duplicate would go unnoticed and later be merged with the corrected row.
        id = expanded == null ? binding.id(row).orElse("") : expanded.id();
        iri = expanded == null ? entity(plan, id) : expanded.entity().getURI();
        entity = iri.isEmpty() ? null : Fingerprint.of(iri);
        return expanded;
    }

    /** The IRI for an id; empty if the id is unusable, which expansion reports. */
    static String entity(Plan plan, String id) {
        try {
            return id.isEmpty() ? "" : plan.iris().entity(plan.model().segment(), id);
        } catch (UnlocatedProblem problem) {
            return "";
        }
    }
}
