package io.crmpath.internal.bind;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.expand.Column;
import io.crmpath.internal.option.Options;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.text.Spelling;
import io.crmpath.internal.value.ColumnOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Binds each column to the field that its header names. */
final class KeyBinder extends Binder {
    private static final Position HEADER = Position.of("");

    private final Plan plan;
    private final Options defaults;

    KeyBinder(Plan plan, Options defaults) {
        this.plan = plan;
        this.defaults = defaults;
    }

    @Override
    public boolean expects(String name) {
        return isId(name) || plan.isKey(name);
    }

    @Override
    public Options readOptions() {
        return Options.NONE;
    }

    @Override
    public ColumnCensus census() {
        return new ColumnCensus(ExpectedColumns.NONE);
    }

    @Override
    Binding create(Header header) {
        List<Diagnostic> problems = new ArrayList<>();
        List<Integer> unheaded = new ArrayList<>();
        Map<Column, SourceReader> fields = new LinkedHashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        SourceReader id = null;
        for (int i = 0; i < header.names().size(); i++) {
            String name = header.names().get(i);
            Integer earlier = seen.putIfAbsent(isId(name) ? "id" : name, i);
            try {
                if (name.isBlank()) {
                    unheaded.add(i);
                } else if (earlier != null) {
                    throw CellLocator.repeated(
                            name,
                            earlier,
                            i,
                            isId(name) ? "keep one id" : "number them, as in " + name + "[1] and " + name + "[2]");
                } else if (isId(name)) {
                    id = reader(name, CellLocator.cell(i), defaults.without(ColumnOptions.SPLIT), header);
                } else {
                    fields.put(
                            new Column(plan.key(name), forTable(defaults, header)),
                            reader(name, CellLocator.cell(i), defaults, header));
                }
            } catch (UnlocatedProblem problem) {
                problems.add(problem.at(HEADER.inColumn(name)).about(name));
            }
        }
        if (id == null && header.kind() != Header.Kind.RECORD) {
            problems.add(Diagnostic.error(
                    Code.MISSING_ID,
                    HEADER,
                    "no column is headed \"id\"",
                    "add one, or write a mapping that says which column holds the ids"));
        }
        return new Binding(
                plan,
                requireNonNullElse(id, reader("id", CellLocator.ABSENT, defaults, header)),
                fields,
                Map.of(),
                unheaded,
                problems);
    }

    private static SourceReader reader(String name, CellLocator locator, Options options, Header header) {
        return new SourceReader(Source.column(name, HEADER), options, List.of(), List.of(locator), header);
    }

    private static boolean isId(String name) {
        return Spelling.fold(name).equals("id");
    }
}
