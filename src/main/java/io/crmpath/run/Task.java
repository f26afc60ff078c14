package io.crmpath.run;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.expand.RecordGraph;
import io.crmpath.input.Row;
import io.crmpath.mapping.Binding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row on its way through a conversion. The reading thread makes it, a worker fills it in, and then it is only read. */
final class Task {
    final Row row;
    final Binding binding;
    final Position position;

    /** What the reader noticed on its way to this row. */
    final List<Diagnostic> notes;

    final List<Diagnostic> problems = new ArrayList<>(0);
    boolean filtered;
    String id = "";

    @Nullable
    Fingerprint entity;

    @Nullable
    RecordGraph graph;

    /** Where the record's text lies in its batch's buffer. */
    int from;

    int to;

    Task(Row row, Binding binding, Position position, List<Diagnostic> notes) {
        this.row = row;
        this.binding = binding;
        this.position = position;
        this.notes = notes;
    }
}
