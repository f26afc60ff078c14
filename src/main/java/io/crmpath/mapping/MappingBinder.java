package io.crmpath.mapping;

import static io.crmpath.diagnostic.Words.quote;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Problems;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.expand.Column;
import io.crmpath.input.Header;
import io.crmpath.input.ReadOptions;
import io.crmpath.input.Row;
import io.crmpath.plan.Key;
import io.crmpath.plan.Plan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Binds columns as a mapping says. */
final class MappingBinder extends Binder {
    private static final Position HEADER = Position.of("");

    private final Plan plan;
    private final Mapping mapping;
    private final Defaults defaults;
    private final List<Target> targets = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final Set<String> expected;

    private record Target(Key key, Source source, int block, int passiveDepth) {}

    MappingBinder(Plan plan, Mapping mapping, Defaults defaults) {
        this.plan = plan;
        this.mapping = mapping;
        this.defaults = defaults;
        for (int block = 0; block < mapping.blocks.size(); block++) {
            addBlock(mapping.blocks.get(block), block);
        }
        sources.add(mapping.id);
        targets.forEach(target -> sources.add(target.source()));
        mapping.filter.forEach(condition -> sources.add(condition.source()));
        expected = sources.stream()
                .flatMap(source -> source.columns().stream())
                .map(Locator::loosely)
                .collect(Collectors.toSet());
        checkConstants();
    }

    /** A constant joins the occurrences of the deepest scope that it shares with a column of its block. */
    private void addBlock(Map<String, Source> block, int number) {
        List<Key> variable = block.entrySet().stream()
                .filter(field -> field.getValue().constant() == null)
                .map(field -> plan.key(field.getKey()))
                .toList();
        block.forEach((text, source) -> {
            Key key = plan.key(text);
            int passiveDepth = source.constant() == null
                    ? -1
                    : variable.stream().mapToInt(key::sharedDepth).max().orElse(-1);
            targets.add(new Target(key, source, number, passiveDepth));
        });
    }

    /** A faulty constant is the mapping's fault, and is reported once, not for every row. */
    private void checkConstants() {
        Problems problems = new Problems();
        Header none = Header.ofRecord(List.of());
        for (Target target : targets) {
            Source source = target.source();
            if (source.constant() != null) {
                Column column = new Column(target.key(), settings(source).valueOptions(none));
                Binding trial = new Binding(
                        plan,
                        reader(constantId(source), none),
                        Map.of(column, reader(source, none)),
                        Map.of(),
                        List.of(),
                        List.of());
                trial.expand(new Row(none, new Object[0], 0, null), source.position(), problem -> {
                    if (problem.isError() && !problem.code().equals("second-value")) {
                        problems.add(Refusal.of(problem).at(source.position()).about(problem.value()));
                    }
                });
            }
        }
        problems.throwIfErrors();
    }

    private static Source constantId(Source near) {
        return new Source(null, List.of("trial"), null, null, null, Defaults.NONE, near.position());
    }

    @Override
    public boolean expects(String name) {
        return expected.contains(Locator.loosely(name));
    }

    @Override
    public ReadOptions readOptions() {
        return mapping.input;
    }

    @Override
    public KeyCensus census() {
        return new KeyCensus(sources);
    }

    @Override
    Binding create(Header header) {
        List<Diagnostic> problems = header.kind() == Header.Kind.RECORD ? List.of() : checkColumns(header);
        if (problems.stream().anyMatch(Diagnostic::isError)) {
            return new Binding(plan, reader(constantId(mapping.id), header), Map.of(), Map.of(), List.of(), problems);
        }
        Map<Column, SourceReader> fields = new LinkedHashMap<>();
        for (Target target : targets) {
            Source source = target.source();
            fields.put(
                    new Column(
                            target.key(),
                            source.name(),
                            target.block(),
                            target.passiveDepth(),
                            settings(source).valueOptions(header)),
                    reader(source, header));
        }
        Map<Condition, SourceReader> filter = new LinkedHashMap<>();
        mapping.filter.forEach(condition -> filter.put(condition, reader(condition.source(), header)));
        return new Binding(plan, reader(mapping.id, header), fields, filter, List.of(), problems);
    }

    private List<Diagnostic> checkColumns(Header header) {
        List<Diagnostic> problems = new ArrayList<>();
        Set<Integer> used = new HashSet<>();
        Set<String> checked = new HashSet<>();
        for (Source source : sources) {
            for (String name : source.columns().stream().filter(checked::add).toList()) {
                try {
                    int index = Locator.find(name, header).index();
                    used.add(index);
                    if (index < 0) {
                        throw KeyCensus.unknownColumn(name, source, header.names());
                    }
                } catch (Refusal refusal) {
                    problems.add(refusal.at(HEADER.inColumn(name)).about(name));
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
            problems.add(KeyCensus.unused(unused, HEADER));
        }
        return problems;
    }

    private SourceReader reader(Source source, Header header) {
        return new SourceReader(
                source,
                settings(source),
                source.columns().stream()
                        .map(name -> Locator.find(name, header))
                        .toList(),
                header);
    }

    /** A split for all columns leaves ids and constants whole, and so does a list of missing values the constants. */
    private Defaults settings(Source source) {
        if (source.constant() != null) {
            return source.settings()
                    .over(new Defaults(
                            null,
                            null,
                            defaults.dates(),
                            defaults.historicalYears(),
                            defaults.circa(),
                            defaults.decimal()));
        }
        return source.settings().over(source.equals(mapping.id) ? defaults.withoutSplit() : defaults);
    }
}
