package io.crmpath.internal.map.usage;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.map.column.JoinedName;
import io.crmpath.internal.map.column.Locators;
import io.crmpath.internal.map.rule.Level;
import io.crmpath.internal.map.rule.Source;
import io.crmpath.internal.read.ColumnName;
import io.crmpath.internal.read.RequiredColumns;
import io.crmpath.internal.read.Row;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a mapping reads in one kind of row: the records, the items of a loop or the rows of a join. A column
 * is registered with the rows that have it, wherever the mapping names it. Thread-safe once it has been filled.
 */
public final class ExpectedColumns {
    public static final ExpectedColumns NONE = new ExpectedColumns(null, null);

    private final @Nullable ExpectedColumns parent;
    private final @Nullable String join;
    private final Map<String, Position> columns = new LinkedHashMap<>();
    private final Set<String> values = new LinkedHashSet<>();
    private final Set<String> keys = new LinkedHashSet<>();
    private final Map<String, ExpectedColumns> loops = new LinkedHashMap<>();
    private final Map<String, ExpectedColumns> joins = new LinkedHashMap<>();
    private final Map<String, List<String>> steps = new HashMap<>();
    private final Set<String> normalisedNames = new HashSet<>();

    /** Every pointer that the mapping reads or passes through, such as {@code /a} and {@code /a/b}. */
    private final Set<List<String>> used = new HashSet<>();

    private final AbsentColumns absences = new AbsentColumns(this);
    private boolean isLoopedOver;

    private ExpectedColumns(@Nullable ExpectedColumns parent, @Nullable String join) {
        this.parent = parent;
        this.join = join;
    }

    public static ExpectedColumns ofRecords() {
        return new ExpectedColumns(null, null);
    }

    /** Adds a join. Do so before adding the columns that lead into it. */
    public ExpectedColumns addJoin(String name) {
        markUsed(name);
        return joins.computeIfAbsent(name, absent -> new ExpectedColumns(this, name));
    }

    public void add(Level level) {
        level.sources().forEach(this::add);
        for (Level.Inner loop : level.loops()) {
            addLoop(loop.each().name(), loop.each().position()).add(loop.level());
        }
    }

    public void add(Source source) {
        source.columns().forEach(name -> add(name, source.position()));
    }

    private void add(String name, Position position) {
        ColumnName parts = ColumnName.parse(name);
        Optional<JoinedName> joined = JoinedName.parse(name, joins.keySet()).filter(route -> !route.isRows());
        if (join != null && parts.levelsUp() > 0) {
            requireNonNull(parent).add(parts.relativeToParent(), position);
        } else if (joined.isPresent()) {
            requireNonNull(joins.get(joined.get().join())).add(joined.get().rest(), position);
        } else {
            addOwn(name, position);
            values.add(name);
        }
    }

    private ExpectedColumns addLoop(String each, Position position) {
        ColumnName parts = ColumnName.parse(each);
        Optional<JoinedName> joined = JoinedName.parse(each, joins.keySet());
        if (join != null && parts.levelsUp() > 0) {
            return requireNonNull(parent).addLoop(parts.relativeToParent(), position);
        }
        if (joined.isPresent()) {
            return requireNonNull(joins.get(joined.get().join()))
                    .addLoop(joined.get().rest(), position);
        }
        if (each.strip().equals(Row.SELF)) {
            isLoopedOver = true;
            return this;
        }
        addOwn(each, position);
        return loops.computeIfAbsent(each, absent -> new ExpectedColumns(this, null));
    }

    private void addOwn(String name, Position position) {
        ColumnName parts = ColumnName.parse(name);
        columns.putIfAbsent(name, position);
        steps.put(name, parts.pointer().steps());
        if (parts.levelsUp() == 0) {
            markUsed(name);
        }
        for (ExpectedColumns outer = parent; parts.levelsUp() > 0 && outer != null; outer = outer.parent) {
            outer.markUsed(parts.rest());
        }
    }

    /** Adds a join key of these rows. The column counts as used, but the join checks that it exists. */
    public void addKey(String name) {
        keys.add(name);
        markUsed(name);
    }

    private void markUsed(String name) {
        List<String> pointerSteps = ColumnName.parse(name).pointer().steps();
        normalisedNames.add(Locators.normaliseHeader(name));
        used.add(List.of(name));
        IntStream.rangeClosed(1, pointerSteps.size()).forEach(length -> used.add(pointerSteps.subList(0, length)));
    }

    /** The columns that are read for their values or looped over. */
    public Set<String> names() {
        return columns.keySet();
    }

    /** The columns that are read for their values, or as the keys of a join. */
    Set<String> allValues() {
        return Stream.concat(values.stream(), keys.stream()).collect(Collectors.toUnmodifiableSet());
    }

    /** Whether a loop runs over the rows of this join. */
    public boolean isLoopedOver() {
        return isLoopedOver;
    }

    boolean isLoop() {
        return parent != null && join == null;
    }

    /** How messages name what reads these rows. Another join may read the same file, and use other columns. */
    String reader() {
        return join == null ? "the mapping" : "the join " + quote(join);
    }

    /** Where the mapping first names a column. */
    Position position(String name) {
        return requireNonNull(columns.get(name));
    }

    Map<String, ExpectedColumns> loops() {
        return loops;
    }

    Map<String, ExpectedColumns> joins() {
        return joins;
    }

    AbsentColumns absences() {
        return absences;
    }

    /** The steps of a column's JSON Pointer, after any leading {@code ../}. */
    List<String> steps(String name) {
        return requireNonNull(steps.get(name));
    }

    public boolean includes(String header) {
        return normalisedNames.contains(Locators.normaliseHeader(header)) || uses(List.of(header));
    }

    boolean uses(List<String> pointer) {
        return used.contains(pointer);
    }

    public RequiredColumns needs() {
        Map<String, RequiredColumns> inner = new HashMap<>();
        loops.forEach((each, items) -> inner.put(each, items.needs()));
        return new RequiredColumns(allValues(), inner);
    }
}
