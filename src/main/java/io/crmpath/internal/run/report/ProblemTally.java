package io.crmpath.internal.run.report;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Severity;
import io.crmpath.internal.base.problem.ProblemKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Groups the problems of a run by kind, then by message. Keeps the first few of each, and counts the rest. */
public final class ProblemTally {
    private static final int MAX_KINDS = 300;
    private static final int MAX_MESSAGES = 200;
    private static final int MAX_POSITIONS = 10;

    private final Map<Key, Group> groups = new LinkedHashMap<>();

    private record Key(int mapping, ProblemKind kind) {}

    static final class Group {
        final int mapping;
        final ProblemKind kind;
        final Map<String, Message> messages = new LinkedHashMap<>();
        long count;

        private Group(Key key) {
            this.mapping = key.mapping();
            this.kind = key.kind();
        }

        Diagnostic first() {
            return messages.values().iterator().next().first;
        }

        /** How many problems have a message that was not kept. */
        long unlisted() {
            return count
                    - messages.values().stream()
                            .mapToLong(message -> message.count)
                            .sum();
        }
    }

    static final class Message {
        final Diagnostic first;
        final List<Position> positions = new ArrayList<>();
        long count;

        private Message(Diagnostic first) {
            this.first = first;
        }
    }

    /** Adds a problem. Mappings are numbered from 1; 0 means no particular mapping. */
    public void add(Diagnostic problem, int mapping) {
        Key key = new Key(mapping, ProblemKind.of(problem));
        if (groups.size() >= MAX_KINDS && !groups.containsKey(key)) {
            key = new Key(0, key.kind().inAnyColumn());
        }
        Group group = groups.computeIfAbsent(key, Group::new);
        group.count++;
        if (group.messages.size() < MAX_MESSAGES || group.messages.containsKey(problem.message())) {
            Message message = group.messages.computeIfAbsent(problem.message(), absent -> new Message(problem));
            if (message.count++ < MAX_POSITIONS) {
                message.positions.add(problem.position());
            }
        }
    }

    /** The matching groups, by descending severity and then by descending count. */
    List<Group> groups(Predicate<Diagnostic> wanted) {
        return groups.values().stream()
                .filter(group -> wanted.test(group.first()))
                .sorted(Comparator.<Group, Severity>comparing(group -> group.kind.severity(), Comparator.reverseOrder())
                        .thenComparingLong(group -> -group.count))
                .toList();
    }
}
