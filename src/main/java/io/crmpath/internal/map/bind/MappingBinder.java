package io.crmpath.internal.map.bind;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.BoundedCache;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.column.CellLocator;
import io.crmpath.internal.map.column.Locators;
import io.crmpath.internal.map.expand.Column;
import io.crmpath.internal.map.expand.Expander;
import io.crmpath.internal.map.rule.BuiltInTransforms;
import io.crmpath.internal.map.rule.Condition;
import io.crmpath.internal.map.rule.JoinRule;
import io.crmpath.internal.map.rule.Level;
import io.crmpath.internal.map.rule.MappingRules;
import io.crmpath.internal.map.rule.NamedTransform;
import io.crmpath.internal.map.rule.Source;
import io.crmpath.internal.map.source.SourceReader;
import io.crmpath.internal.map.source.SourceReaders;
import io.crmpath.internal.map.usage.ColumnUsage;
import io.crmpath.internal.map.usage.ExpectedColumns;
import io.crmpath.internal.map.usage.HeaderCheck;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ReadRequest;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.value.cell.Cell;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Binds columns as a mapping says. */
final class MappingBinder extends Binder {
    private static final int MAX_CACHED_ITEM_HEADERS = 2_000;

    private final Plan plan;
    private final MappingRules mapping;
    private final SourceReaders readers;
    private final Level records;
    private final List<JoinBinder> joins;
    private final ExpectedColumns expected = ExpectedColumns.ofRecords();
    private final IdentityHashMap<Level, Function<Header, FieldReaders>> bodies = new IdentityHashMap<>();
    private final ReadRequest request;

    /** Records that omit their absent keys have many different headers, but those share few distinct columns. */
    private final BoundedCache<CacheKey, Map.Entry<Column, SourceReader>> columns = new BoundedCache<>();

    private final IdentityHashMap<Level.Target, Integer> targetNumbers = new IdentityHashMap<>();

    private record CacheKey(int target, List<CellLocator> cells, char delimiter) {}

    MappingBinder(Plan plan, MappingRules mapping, Options defaults, Map<String, NamedTransform> transforms) {
        this.plan = plan;
        this.mapping = mapping;
        this.readers =
                new SourceReaders(defaults, BuiltInTransforms.with(transforms), new Locators(mapping.prefixes()));
        this.records = Level.of(plan, mapping.blocks(), mapping.filter());
        this.joins = mapping.joins().stream()
                .map(rule -> new JoinBinder(rule, "", mapping.id().columns(), expected, readers))
                .toList();
        records.all()
                .flatMap(level -> level.targets().stream())
                .forEach(target -> targetNumbers.put(target, targetNumbers.size()));
        expected.add(mapping.id());
        expected.add(records);
        this.request =
                new ReadRequest(mapping.input(), expected::includes, expected.needs(), mapping.prefixes(), false);
        records.all()
                .skip(1)
                .forEach(level -> bodies.put(
                        level,
                        Caffeine.newBuilder()
                                .executor(Runnable::run)
                                .maximumSize(MAX_CACHED_ITEM_HEADERS)
                                .<Header, FieldReaders>build(header -> fields(level, header))::get));
        readers.checkTransforms(Stream.of(
                        Stream.of(mapping.id()),
                        records.all().flatMap(Level::sources),
                        joins.stream().flatMap(JoinBinder::all).flatMap(join -> join.rule().parentKeys().stream()))
                .flatMap(sources -> sources)
                .toList());
        checkConstants();
    }

    /** An invalid constant is an error in the mapping, and is reported once, not for every row. */
    private void checkConstants() {
        Problems problems = new Problems();
        Header none = Header.ofRecord(List.of());
        for (Level.Target target :
                records.all().flatMap(level -> level.targets().stream()).toList()) {
            Source source = target.source();
            if (source.constant() != null) {
                Column column = new Column(target.key(), readers.options(source));
                FieldReaders field =
                        new FieldReaders(Map.of(column, readers.reader(source, none)), Map.of(), List.of());
                new Binding(dummyId(), field, List.of(), List.of())
                        .expand(new Row(none, new Cell[0], 0, null), source.position(), new Expander(plan), problem -> {
                            if (problem.isError() && !problem.is(Code.SECOND_VALUE)) {
                                problems.add(UnlocatedProblem.of(problem)
                                        .at(source.position())
                                        .about(problem.value()));
                            }
                        });
            }
        }
        problems.throwIfErrors();
    }

    private SourceReader dummyId() {
        return readers.reader(Source.constant("trial", mapping.id().position()), Header.ofRecord(List.of()));
    }

    @Override
    public ReadRequest request() {
        return request;
    }

    @Override
    public List<RowInput> inputs() {
        return mapping.inputs();
    }

    @Override
    public List<JoinBinder> joins() {
        return joins;
    }

    @Override
    public ColumnUsage newColumnUsage() {
        return new ColumnUsage(expected, readers.locators(), true);
    }

    @Override
    Binding create(Header header) {
        List<Diagnostic> problems = new ArrayList<>(new HeaderCheck(expected, readers.locators()).problems(header));
        for (JoinRule join : mapping.joins()) {
            if (!header.joins().contains(join.name()) && !header.names().contains(join.name())) {
                problems.add(Diagnostic.error(
                        Code.MISSING_JOIN,
                        Position.of("").inColumn(join.name()),
                        join.position() + " joins " + quote(join.name()) + ", which only a whole conversion can do",
                        "give the record its joined rows as a list under that name"));
            }
        }
        return problems.stream().anyMatch(Diagnostic::isError) && header.kind() != Header.Kind.RECORD
                ? new Binding(dummyId(), FieldReaders.NONE, List.of(), problems)
                : new Binding(readers.idReader(mapping.id(), header), fields(records, header), List.of(), problems);
    }

    private FieldReaders fields(Level level, Header header) {
        Map<Column, SourceReader> fields = new LinkedHashMap<>();
        for (Level.Target target : level.targets()) {
            Map.Entry<Column, SourceReader> column = column(level, target, header);
            fields.put(column.getKey(), column.getValue());
        }
        Map<Condition, SourceReader> filter = new LinkedHashMap<>();
        level.filter().forEach(condition -> filter.put(condition, readers.reader(condition.source(), header)));
        return new FieldReaders(
                fields,
                filter,
                level.loops().stream().map(loop -> loop(loop, header)).toList());
    }

    private Map.Entry<Column, SourceReader> column(Level level, Level.Target target, Header header) {
        Source source = target.source();
        SourceReader reader = readers.reader(source, level.pairedWith(target), header);
        List<CellLocator> cells = reader.ownCells();
        CacheKey cacheKey = cells == null
                ? null
                : new CacheKey(requireNonNull(targetNumbers.get(target)), cells, header.separator());
        Map.Entry<Column, SourceReader> column = cacheKey == null ? null : columns.get(cacheKey);
        if (column == null) {
            Options options = forTable(readers.options(source), header);
            column = Map.entry(
                    new Column(
                            target.key(),
                            source.name(),
                            target.block(),
                            target.attachDepth(),
                            options,
                            target.outerBlocks(),
                            null),
                    reader);
            if (cacheKey != null) {
                columns.put(cacheKey, column);
            }
        }
        return column;
    }

    private LoopReader loop(Level.Inner loop, Header header) {
        Set<String> read = loop.level().targets().stream()
                .flatMap(target -> target.source().columns().stream())
                .collect(Collectors.toSet());
        return new LoopReader(
                loop.each().name(),
                readers.locators().findItems(loop.each().name(), header),
                requireNonNull(bodies.get(loop.level())),
                read.contains(Row.SELF) || read.stream().allMatch(column -> column.startsWith("..")));
    }
}
