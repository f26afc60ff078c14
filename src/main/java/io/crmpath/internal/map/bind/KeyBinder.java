package io.crmpath.internal.map.bind;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.BoundedCache;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.map.column.CellLocator;
import io.crmpath.internal.map.column.Locators;
import io.crmpath.internal.map.column.OwnCell;
import io.crmpath.internal.map.expand.Column;
import io.crmpath.internal.map.rule.Source;
import io.crmpath.internal.map.source.SourceReader;
import io.crmpath.internal.map.usage.ColumnUsage;
import io.crmpath.internal.map.usage.ExpectedColumns;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ReadRequest;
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

    /** Records that omit their absent keys have many different headers, but those share few distinct columns. */
    private final BoundedCache<CacheKey, Map.Entry<Column, SourceReader>> columns = new BoundedCache<>();

    private record CacheKey(String name, int index, char delimiter) {}

    KeyBinder(Plan plan, Options defaults) {
        this.plan = plan;
        this.defaults = defaults;
    }

    @Override
    public ReadRequest request() {
        return ReadRequest.of(name -> isId(name) || plan.isKey(name));
    }

    @Override
    public ColumnUsage newColumnUsage() {
        return new ColumnUsage(ExpectedColumns.NONE, new Locators(Map.of()), true);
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
                    throw Locators.repeated(
                            name,
                            earlier,
                            i,
                            isId(name) ? "keep one id" : "number them, as in " + name + "[1] and " + name + "[2]");
                } else if (isId(name)) {
                    id = reader(name, OwnCell.at(i), defaults.without(ColumnOptions.SPLIT));
                } else {
                    Map.Entry<Column, SourceReader> column = column(header, i);
                    fields.put(column.getKey(), column.getValue());
                }
            } catch (UnlocatedProblem problem) {
                problems.add(problem.at(HEADER.inColumn(name)).about(name));
            }
        }
        if (header.kind() == Header.Kind.XML) {
            problems.add(Diagnostic.error(
                    Code.MISSING_ID,
                    HEADER,
                    "XML has no headers that could be keys",
                    "write a mapping; `crmpath generate template --from FILE` starts one"));
        } else if (id == null && header.isTable()) {
            problems.add(Diagnostic.error(
                    Code.MISSING_ID,
                    HEADER,
                    "no column is headed \"id\"",
                    "add one, or write a mapping that says which column holds the ids"));
        }
        return new Binding(
                id == null ? reader("id", OwnCell.ABSENT, defaults) : id,
                new FieldReaders(fields, Map.of(), List.of()),
                unheaded,
                problems);
    }

    private Map.Entry<Column, SourceReader> column(Header header, int index) {
        return columns.get(
                new CacheKey(header.names().get(index), index, header.separator()),
                key -> Map.entry(
                        new Column(plan.key(key.name), forTable(defaults, header)),
                        reader(key.name, OwnCell.at(index), defaults)));
    }

    private static SourceReader reader(String name, CellLocator locator, Options options) {
        return new SourceReader(Source.column(name, HEADER), options, List.of(), List.of(locator));
    }

    private static boolean isId(String name) {
        return Spelling.fold(name).equals("id");
    }
}
