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

/** What one join of a mapping reads of its rows, and the keys by which they find their records. Safe to share between threads. */
public final class JoinBinder {
    private final JoinRule rule;
    private final String path;
    private final ExpectedColumns expected;
    private final ExpectedColumns keyColumns = ExpectedColumns.ofRecords();
    private final SourceReaders readers;
    private final List<JoinBinder> joins;
    private final boolean isById;

    /** Adds the join, and the columns of its keys, to those that are expected of what it joins. */
    JoinBinder(
            JoinRule rule,
            String pathOfHolder,
            List<String> idOfHolder,
            ExpectedColumns holder,
            SourceReaders readers) {
        this.isById = rule.ourKeys().stream().allMatch(key -> idOfHolder.containsAll(key.columns()));
        this.rule = rule;
        this.path = pathOfHolder + rule.name();
        this.readers = readers;
        rule.ourKeys().forEach(holder::add);
        this.expected = holder.addJoin(rule.name());
        rule.theirKeys().forEach(keyColumns::add);
        keyColumns.names().forEach(expected::addKey);
        this.joins = rule.joins().stream()
                .map(inner -> new JoinBinder(inner, path + "/", List.copyOf(keyColumns.names()), expected, readers))
                .toList();
    }

    public JoinRule rule() {
        return rule;
    }

    /** Its name after those of the joins around it, as in {@code roles/party}. */
    public String path() {
        return path;
    }

    public List<JoinBinder> joins() {
        return joins;
    }

    /** This join and all inside it. */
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

    /** What is wrong with the header of its rows, or worth knowing about it. */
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

    /** Starts to keep track of whether its rows have the columns of their keys. */
    public ColumnUsage keyCensus() {
        return new ColumnUsage(keyColumns, readers.locators(), true);
    }

    /**
     * Whether each key is meant to have a row. It is not if the mapping loops over the rows, or if they point to the record's
     * own id.
     */
    public boolean isLookup() {
        return !expected.isLoopedOver() && !isById;
    }

    public JoinKeys theirKeys(Consumer<Diagnostic> doubts) {
        return new JoinKeys(rule.theirKeys(), readers, doubts);
    }

    public JoinKeys ourKeys(Consumer<Diagnostic> doubts) {
        return new JoinKeys(rule.ourKeys(), readers, doubts);
    }
}
