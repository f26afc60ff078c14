package io.crmpath.internal.map.bind;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.map.rule.JoinRule;
import io.crmpath.internal.map.source.SourceReaders;
import io.crmpath.internal.map.usage.ColumnUsage;
import io.crmpath.internal.map.usage.ExpectedColumns;
import io.crmpath.internal.map.usage.HeaderCheck;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ReadRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One compiled join of a mapping: the columns that it reads, and the keys on both sides. Thread-safe. */
public final class JoinBinder {
    private final JoinRule rule;
    private final String path;
    private final ExpectedColumns expected;
    private final ExpectedColumns keyColumns = ExpectedColumns.ofRecords();
    private final SourceReaders readers;
    private final List<JoinBinder> joins;
    private final boolean isById;
    private final JoinKeys.Side joinedSide;
    private final JoinKeys.Side parentSide;

    /** Registers the join and its parent key columns with the parent's expected columns. */
    JoinBinder(JoinRule rule, String parentPath, List<String> parentId, ExpectedColumns parent, SourceReaders readers) {
        this.isById = rule.parentKeys().stream().allMatch(key -> parentId.containsAll(key.columns()));
        this.rule = rule;
        this.path = parentPath + rule.name();
        this.readers = readers;
        this.joinedSide = new JoinKeys.Side(rule.joinedKeys(), readers);
        this.parentSide = new JoinKeys.Side(rule.parentKeys(), readers);
        rule.parentKeys().forEach(parent::add);
        this.expected = parent.addJoin(rule.name());
        rule.joinedKeys().forEach(keyColumns::add);
        keyColumns.names().forEach(expected::addKey);
        this.joins = rule.joins().stream()
                .map(inner -> new JoinBinder(inner, path + "/", List.copyOf(keyColumns.names()), expected, readers))
                .toList();
    }

    public JoinRule rule() {
        return rule;
    }

    /** The join's name, prefixed with those of the enclosing joins, as in {@code roles/party}. */
    public String path() {
        return path;
    }

    public List<JoinBinder> joins() {
        return joins;
    }

    /** This join and all nested joins. */
    public Stream<JoinBinder> all() {
        return Stream.concat(Stream.of(this), joins.stream().flatMap(JoinBinder::all));
    }

    public ReadRequest request() {

        return new ReadRequest(
                rule.input(),
                expected::includes,
                expected.needs(),
                readers.locators().prefixes(),
                false);
    }

    /** The errors, warnings and notices for the header of the joined rows. */
    public List<Diagnostic> check(Header header, String input) {
        List<Diagnostic> problems = new ArrayList<>(new HeaderCheck(keyColumns, readers.locators()).problems(header));
        problems.removeIf(problem -> !problem.isError());
        boolean keysFit = problems.isEmpty();
        new HeaderCheck(expected, readers.locators())
                .problems(header).stream()
                        .filter(problem -> keysFit || problem.isError())
                        .forEach(problems::add);
        return HeaderCheck.at(header, input, problems);
    }

    /** Creates a tracker that checks whether the joined rows have the key columns. */
    public ColumnUsage newKeyUsage() {
        return new ColumnUsage(keyColumns, readers.locators(), true);
    }

    /**
     * Whether each parent key is expected to match a row. False if the mapping loops over the joined rows, or if they
     * refer to the parent's own id.
     */
    public boolean isLookup() {
        return !expected.isLoopedOver() && !isById;
    }

    public JoinKeys joinedKeys(Consumer<Diagnostic> warnings) {
        return new JoinKeys(joinedSide, warnings);
    }

    public JoinKeys parentKeys(Consumer<Diagnostic> warnings) {
        return new JoinKeys(parentSide, warnings);
    }
}
