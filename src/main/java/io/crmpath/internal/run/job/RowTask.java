package io.crmpath.internal.run.job;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.spool.Fingerprint;
import io.crmpath.internal.map.bind.Binding;
import io.crmpath.internal.map.expand.ExpandedRecord;
import io.crmpath.internal.map.expand.Expander;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What becomes of one row. The thread that expands the row fills it in, and the check of ids then reads it. */
public final class RowTask implements Consumer<Diagnostic> {
    final Binding binding;
    final Position position;

    /** The index of the row's input in the run. */
    final int input;

    /** Kept only while the rejects file or the check of the columns may need it. */
    @Nullable
    Row row;

    /** Null if the row could not be read. */
    @Nullable
    Header header;

    /** What the reader and the joins reported since the previous row. */
    List<Diagnostic> inputDiagnostics = List.of();

    List<Diagnostic> problems = List.of();
    boolean filtered;
    String id = "";
    String iri = "";

    @Nullable
    Fingerprint entity;

    /** What merged rows must agree on, if anything may be merged. */
    List<Claim> claims = List.of();

    /** How many triples the record has; none if it is rejected. */
    int triples;

    RowTask(Binding binding, Position position, int input) {
        this.binding = binding;
        this.position = position;
        this.input = input;
    }

    /** Expands the row into triples; null if the row is filtered out or invalid. */
    @Nullable
    ExpandedRecord expand(Row given, Plan plan, Expander expander) {
        filtered = binding.excludes(given);
        if (filtered) {
            return null;
        }
        ExpandedRecord record = binding.expand(given, position, expander, this);
        // A rejected row's id counts too, or a duplicate would go unnoticed and later be merged with the corrected row.
        id = record == null ? binding.id(given).orElse("") : record.id();
        iri = record == null ? entity(plan, id) : record.iri();
        entity = iri.isEmpty() ? null : Fingerprint.of(iri);
        return record;
    }

    /** Adds a problem of the record. */
    @Override
    public void accept(Diagnostic problem) {
        problems = problems.isEmpty() ? new ArrayList<>() : problems;
        problems.add(problem);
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
