package io.crmpath.internal.run;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.problem.ProblemKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The running counts of a conversion. Its memory is bounded however many problems there are. */
public final class RunningCounts {
    private static final int MAX_PROBLEMS = 10_000;
    private static final int MAX_EXAMPLES = 5;
    private static final int MAX_GROUPS = 1_000;

    public long read;
    public long written;
    public long rejected;
    public long filtered;
    public long triples;
    public boolean failed;

    private final List<Diagnostic> problems = new ArrayList<>();
    private final Map<ProblemKind, Group> groups = new LinkedHashMap<>();

    private static final class Group {
        final List<Diagnostic> examples = new ArrayList<>();
        long count;
    }

    public void add(Diagnostic problem) {
        if (problems.size() < MAX_PROBLEMS) {
            problems.add(problem);
        }
        ProblemKind kind = ProblemKind.of(problem);
        if (groups.size() >= MAX_GROUPS && !groups.containsKey(kind)) {
            kind = kind.inAnyColumn();
        }
        Group group = groups.computeIfAbsent(kind, absent -> new Group());
        if (group.count++ < MAX_EXAMPLES) {
            group.examples.add(problem);
        }
    }

    public List<Diagnostic> problems() {
        return List.copyOf(problems);
    }

    /** Applies a factory to each group of problems, passing the group's count and its first problems. */
    public <G> List<G> groups(BiFunction<Long, List<Diagnostic>, G> factory) {
        return groups.values().stream()
                .map(group -> factory.apply(group.count, List.copyOf(group.examples)))
                .toList();
    }

    /** The report of the finished run, unless the run failed. */
    public <R> R reportOrThrow(Function<RunningCounts, R> report, Function<RunningCounts, RuntimeException> failure) {
        if (failed) {
            throw failure.apply(this);
        }
        return report.apply(this);
    }
}
