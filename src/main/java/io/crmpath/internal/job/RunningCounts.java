package io.crmpath.internal.job;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Severity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The running counts of a conversion. Its memory is bounded however many problems there are. */
public final class RunningCounts {
    private static final int KEPT_PROBLEMS = 10_000;
    private static final int EXAMPLES = 5;
    private static final int MOST_GROUPS = 1_000;

    public long read;
    public long written;
    public long rejected;
    public long filtered;
    public long triples;
    public boolean failed;

    private final List<Diagnostic> problems = new ArrayList<>();
    private final Map<Kind, Group> groups = new LinkedHashMap<>();

    private record Kind(
            Severity severity, String code, @Nullable String column, String cause) {}

    private static final class Group {
        final List<Diagnostic> examples = new ArrayList<>();
        long count;
    }

    void add(Diagnostic problem) {
        if (problems.size() < KEPT_PROBLEMS) {
            problems.add(problem);
        }
        Kind kind =
                new Kind(problem.severity(), problem.code(), problem.position().column(), cause(problem));
        if (groups.size() >= MOST_GROUPS && !groups.containsKey(kind)) {
            kind = new Kind(problem.severity(), problem.code(), null, "");
        }
        Group group = groups.computeIfAbsent(kind, absent -> new Group());
        if (group.count++ < EXAMPLES) {
            group.examples.add(problem);
        }
    }

    /** A few codes stand for faults that have different remedies. */
    private static String cause(Diagnostic problem) {
        return problem.is(Code.LIMIT_EXCEEDED)
                ? problem.message()
                : problem.is(Code.MALFORMED_XML) || problem.is(Code.LEFT_OUT) ? problem.hint() : "";
    }

    public List<Diagnostic> problems() {
        return List.copyOf(problems);
    }

    /** What is made of each group, given its count and its first problems. */
    public <G> List<G> groups(BiFunction<Long, List<Diagnostic>, G> maker) {
        return groups.values().stream()
                .map(group -> maker.apply(group.count, List.copyOf(group.examples)))
                .toList();
    }
}
