package io.crmpath.mapping;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.diagnostic.Spelling;
import io.crmpath.expand.Column;
import io.crmpath.input.Header;
import io.crmpath.input.ReadOptions;
import io.crmpath.plan.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Binds each column to the field that its header names. */
final class KeyBinder extends Binder {
    private static final Position HEADER = Position.of("");

    private final Plan plan;
    private final Defaults defaults;

    KeyBinder(Plan plan, Defaults defaults) {
        this.plan = plan;
        this.defaults = defaults;
    }

    @Override
    public boolean expects(String name) {
        return isId(name) || plan.isKey(name);
    }

    @Override
    public ReadOptions readOptions() {
        return ReadOptions.DETECT;
    }

    @Override
    public KeyCensus census() {
        return new KeyCensus(List.of());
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
                    throw Locator.repeated(
                            name,
                            earlier,
                            i,
                            isId(name) ? "keep one id" : "number them, as in " + name + "[1] and " + name + "[2]");
                } else if (isId(name)) {
                    id = reader(name, Locator.cell(i), defaults.withoutSplit(), header);
                } else {
                    fields.put(
                            new Column(plan.key(name), defaults.valueOptions(header)),
                            reader(name, Locator.cell(i), defaults, header));
                }
            } catch (Refusal refusal) {
                problems.add(refusal.at(HEADER.inColumn(name)).about(name));
            }
        }
        if (id == null && header.kind() != Header.Kind.RECORD) {
            problems.add(Diagnostic.error(
                    "missing-id",
                    HEADER,
                    "no column is headed \"id\"",
                    "add one, or write a mapping that says which column holds the ids"));
        }
        return new Binding(
                plan,
                requireNonNullElse(id, reader("id", Locator.ABSENT, defaults, header)),
                fields,
                Map.of(),
                unheaded,
                problems);
    }

    private static SourceReader reader(String name, Locator locator, Defaults settings, Header header) {
        return new SourceReader(Source.column(name, HEADER), settings, List.of(locator), header);
    }

    private static boolean isId(String name) {
        return Spelling.fold(name).equals("id");
    }
}
