package io.crmpath.mapping;

import static io.crmpath.diagnostic.Words.quote;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.expand.Column;
import io.crmpath.expand.Complaints;
import io.crmpath.expand.Expander;
import io.crmpath.expand.RecordGraph;
import io.crmpath.input.Header;
import io.crmpath.input.Row;
import io.crmpath.plan.Plan;
import io.crmpath.value.Cells;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the rows of one header become graphs. Immutable, and so safe to share between threads. */
@Internal
public final class Binding {
    private final SourceReader id;
    private final List<SourceReader> readers;
    private final List<Column> columns;
    private final Expander expander;
    private final Map<Condition, SourceReader> filter;
    private final List<Integer> unheaded;
    private final List<Diagnostic> problems;

    /** The unheaded cells must be empty. The problems are those of the header itself. */
    Binding(
            Plan plan,
            SourceReader id,
            Map<Column, SourceReader> fields,
            Map<Condition, SourceReader> filter,
            List<Integer> unheaded,
            List<Diagnostic> problems) {
        this.id = id;
        this.columns = List.copyOf(fields.keySet());
        this.readers = List.copyOf(fields.values());
        this.expander = new Expander(plan, id.source().name(), columns);
        this.filter = filter;
        this.unheaded = unheaded;
        this.problems = List.copyOf(problems);
    }

    /** What is wrong with the header, or worth knowing about it. The positions have no line. */
    public List<Diagnostic> problems() {
        return problems;
    }

    /** Whether the mapping's filter leaves this row out. A row that cannot be tested stays, and is refused later. */
    public boolean excludes(Row row) {
        try {
            return row.fault() == null && !passes(row);
        } catch (Refusal refusal) {
            return false;
        }
    }

    /** Expands a row, or tells the listener why not and gives null. */
    public @Nullable RecordGraph expand(Row row, Position position, Consumer<Diagnostic> listener) {
        if (row.fault() != null) {
            listener.accept(row.fault());
            return null;
        }
        Complaints complaints = new Complaints(position, listener);
        Object idValue = extract(id, row, complaints);
        if (idValue != null) {
            complaints.identify(idValue.toString());
        }
        boolean idRefused = complaints.failed();
        checkShape(row, complaints);
        @Nullable Object[] cells = new Object[readers.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = extract(readers.get(i), row, complaints);
        }
        dropIdleConstants(cells);
        return idRefused ? null : expander.expand(idValue, cells, complaints);
    }

    /** The row's id, if it has a usable one. */
    public Optional<String> id(Row row) {
        try {
            return Optional.ofNullable(row.fault() == null ? id.extract(row, doubt -> {}) : null)
                    .filter(value -> !(value instanceof List))
                    .map(Cells::text);
        } catch (Refusal refusal) {
            return Optional.empty();
        }
    }

    public String idColumn() {
        return id.source().name();
    }

    private boolean passes(Row row) {
        for (Map.Entry<Condition, SourceReader> condition : filter.entrySet()) {
            if (!condition.getKey().holds(condition.getValue().raw(row))) {
                return false;
            }
        }
        return true;
    }

    private void checkShape(Row row, Complaints complaints) {
        if (row.header().kind() == Header.Kind.RECORD) {
            for (Diagnostic problem : problems) {
                complaints.error(
                        problem.position().column(),
                        valueUnder(problem.position().column(), row),
                        Refusal.of(problem));
            }
        }
        for (int index : unheaded) {
            String text = Cells.trim(Objects.toString(row.cell(index), ""));
            if (!text.isEmpty()) {
                complaints.error(
                        null,
                        text,
                        new Refusal(
                                "unheaded-value",
                                quote(text) + " is in column " + (index + 1) + ", which has no header",
                                "give the column a key as its header, or remove it"));
            }
        }
        try {
            passes(row);
        } catch (Refusal refusal) {
            complaints.error(null, null, refusal);
        }
    }

    private static @Nullable Object valueUnder(@Nullable String name, Row row) {
        int index = name == null ? -1 : row.header().names().indexOf(name);
        return index < 0 ? null : row.cell(index);
    }

    private static @Nullable Object extract(SourceReader reader, Row row, Complaints complaints) {
        try {
            return reader.extract(
                    row, doubt -> complaints.warning(reader.source().name(), reader.shown(row), doubt));
        } catch (Refusal refusal) {
            complaints.error(reader.source().name(), reader.shown(row), refusal);
            return null;
        }
    }

    /** A constant beside columns is written only if its block gives something else. */
    private void dropIdleConstants(@Nullable Object[] cells) {
        for (int i = 0; i < cells.length; i++) {
            if (columns.get(i).passiveDepth() >= 0 && !hasCompany(i, cells)) {
                cells[i] = null;
            }
        }
    }

    private boolean hasCompany(int constant, @Nullable Object[] cells) {
        int block = columns.get(constant).block();
        return IntStream.range(0, cells.length)
                .anyMatch(i -> cells[i] != null
                        && columns.get(i).block() == block
                        && columns.get(i).passiveDepth() < 0);
    }
}
