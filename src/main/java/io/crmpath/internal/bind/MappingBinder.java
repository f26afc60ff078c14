package io.crmpath.internal.bind;

import static io.crmpath.internal.text.Words.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.expand.Column;
import io.crmpath.internal.option.Options;
import io.crmpath.internal.plan.Key;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.problem.Problems;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.text.Spelling;
import io.crmpath.internal.value.ColumnOptions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Binds columns as a mapping says. */
final class MappingBinder extends Binder {
    private static final Position HEADER = Position.of("");

    private final Plan plan;
    private final MappingRules mapping;
    private final Options defaults;
    private final List<Target> targets = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final Map<String, NamedTransform> transforms;
    private final ExpectedColumns expected;

    private record Target(Key key, Source source, int block, int joinDepth) {}

    MappingBinder(Plan plan, MappingRules mapping, Options defaults, Map<String, NamedTransform> transforms) {
        this.transforms = BuiltInTransforms.with(transforms);
        this.plan = plan;
        this.mapping = mapping;
        this.defaults = defaults;
        for (int block = 0; block < mapping.blocks().size(); block++) {
            addBlock(mapping.blocks().get(block), block);
        }
        sources.add(mapping.id());
        targets.forEach(target -> sources.add(target.source()));
        mapping.filter().forEach(condition -> sources.add(condition.source()));
        expected = new ExpectedColumns(sources);
        checkTransforms();
        checkConstants();
    }

    /** A constant language beside a column of names goes to each of those names: to the deepest scope that both keys lie in. */
    private void addBlock(Map<String, Source> block, int number) {
        List<Key> variable = block.entrySet().stream()
                .filter(field -> field.getValue().constant() == null)
                .map(field -> plan.key(field.getKey()))
                .toList();
        block.forEach((text, source) -> {
            Key key = plan.key(text);
            int joinDepth = source.constant() == null
                    ? -1
                    : variable.stream().mapToInt(key::sharedDepth).max().orElse(-1);
            targets.add(new Target(key, source, number, joinDepth));
        });
    }

    private void checkTransforms() {
        Problems problems = new Problems();
        for (Source source : sources) {
            for (String name : source.options().all(SourceOptions.TRANSFORM)) {
                BuiltInTransforms.requireLibrary(
                        transforms.get(name), source.position().file());
                if (!transforms.containsKey(name)) {
                    problems.add(Diagnostic.error(
                                    Code.UNKNOWN_TRANSFORM,
                                    source.position(),
                                    quote(name) + " is not a known transform",
                                    Spelling.hint(
                                            name,
                                            transforms.keySet(),
                                            "a Java program can add it with Mapper.Builder.transform"))
                            .about(name));
                }
            }
        }
        problems.throwIfErrors();
    }

    /** A faulty constant is the mapping's fault, and is reported once, not for every row. */
    private void checkConstants() {
        Problems problems = new Problems();
        Header none = Header.ofRecord(List.of());
        for (Target target : targets) {
            Source source = target.source();
            if (source.constant() != null) {
                Column column = new Column(target.key(), forTable(options(source), none));
                Binding trial = new Binding(
                        plan,
                        reader(Source.constant("trial", source.position()), none),
                        Map.of(column, reader(source, none)),
                        Map.of(),
                        List.of(),
                        List.of());
                trial.expand(new Row(none, new Object[0], 0, null), source.position(), problem -> {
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

    @Override
    public boolean expects(String name) {
        return expected.includes(name) || expected.uses(List.of(name));
    }

    @Override
    public Options readOptions() {
        return mapping.input();
    }

    @Override
    public ColumnCensus census() {
        return new ColumnCensus(expected);
    }

    @Override
    Binding create(Header header) {
        List<Diagnostic> problems = header.kind() == Header.Kind.RECORD ? List.of() : checkColumns(header);
        if (problems.stream().anyMatch(Diagnostic::isError)) {
            return new Binding(
                    plan,
                    reader(Source.constant("trial", mapping.id().position()), header),
                    Map.of(),
                    Map.of(),
                    List.of(),
                    problems);
        }
        Map<Column, SourceReader> fields = new LinkedHashMap<>();
        for (Target target : targets) {
            Source source = target.source();
            fields.put(
                    new Column(
                            target.key(),
                            source.name(),
                            target.block(),
                            target.joinDepth(),
                            forTable(options(source), header)),
                    reader(source, header));
        }
        Map<Condition, SourceReader> filter = new LinkedHashMap<>();
        mapping.filter().forEach(condition -> filter.put(condition, reader(condition.source(), header)));
        return new Binding(plan, reader(mapping.id(), header), fields, filter, List.of(), problems);
    }

    private List<Diagnostic> checkColumns(Header header) {
        List<Diagnostic> problems = new ArrayList<>();
        Set<Integer> used = new HashSet<>();
        Set<String> checked = new HashSet<>();
        for (Source source : sources) {
            for (String name : source.columns().stream().filter(checked::add).toList()) {
                try {
                    int index = CellLocator.find(name, header).index();
                    used.add(index);
                    if (index < 0) {
                        throw expected.unknown(name, header.names());
                    }
                } catch (UnlocatedProblem problem) {
                    problems.add(problem.at(HEADER.inColumn(name)).about(name));
                }
            }
        }
        List<String> unused = IntStream.range(0, header.names().size())
                .filter(i -> !used.contains(i))
                .mapToObj(i -> header.names().get(i).isEmpty()
                        ? "column " + (i + 1) + " (no header)"
                        : quote(header.names().get(i)))
                .toList();
        if (problems.isEmpty() && !unused.isEmpty()) {
            problems.add(ExpectedColumns.unused(unused, HEADER));
        }
        return problems;
    }

    private SourceReader reader(Source source, Header header) {
        return new SourceReader(
                source,
                options(source),
                source.options().all(SourceOptions.TRANSFORM).stream()
                        .map(name -> requireNonNull(transforms.get(name)))
                        .toList(),
                source.columns().stream()
                        .map(name -> CellLocator.find(name, header))
                        .toList(),
                header);
    }

    /** A {@code split} for all columns does not apply to the id, points or constants, nor does {@code missing} to constants. */
    private Options options(Source source) {
        Options general = source.constant() != null || source.point() != null || source.equals(mapping.id())
                ? defaults.without(ColumnOptions.SPLIT)
                : defaults;
        return source.options().over(source.constant() != null ? general.without(ColumnOptions.MISSING) : general);
    }
}
