package io.crmpath.internal.run.job;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.spool.Fingerprint;
import io.crmpath.internal.base.spool.SpillingIdIndex;
import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.value.date.Bound;
import io.crmpath.internal.value.date.Moment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** Finds rows that share an id, or, where such rows are to be merged, rows that contradict each other. */
public final class IdCheck implements AutoCloseable {
    /**
     * A row's position is packed into one long: the line in this many low bits, and the index of the input above them.
     */
    private static final int LINE_BITS = 40;

    private final boolean mergesRows;
    private final IntFunction<String> inputNames;
    private final SpillingIdIndex index = new SpillingIdIndex();

    public IdCheck(boolean mergesRows, IntFunction<String> inputNames) {
        this.mergesRows = mergesRows;
        this.inputNames = inputNames;
    }

    /** Prefetches the index entries of these rows, to speed up their checks. */
    void prepare(List<RowTask> tasks) {
        for (RowTask task : tasks) {
            if (task.entity != null) {
                index.prefetch(task.entity);
            }
        }
    }

    /** Checks a row against all earlier rows, and adds it to the index. */
    Optional<Diagnostic> check(RowTask task) {
        return check(task, task.input);
    }

    Optional<Diagnostic> check(RowTask task, int input) {
        long packedPosition = (long) input << LINE_BITS | task.position.line();
        if (mergesRows) {
            return task.graph == null ? Optional.empty() : merge(task.graph, packedPosition, task.position);
        }
        if (task.entity == null) {
            return Optional.empty();
        }
        SpillingIdIndex.Entry earlier = index.get(task.entity);
        if (earlier == null) {
            index.add(task.entity, new SpillingIdIndex.Entry(packedPosition, 0, 0));
            return Optional.empty();
        }
        return Optional.of(Diagnostic.error(
                        Code.REPEATED_ID,
                        task.position.inColumn(task.binding.idColumn()),
                        "the id " + quote(task.id) + " is also on " + row(earlier, packedPosition),
                        "give each entity its own id; if both rows describe one, " + Remedy.MERGE_REPEATED_IDS
                                + " or set `repeatedIds: merge`")
                .about(task.id));
    }

    private Optional<Diagnostic> merge(RecordGraph graph, long packedPosition, Position position) {
        Map<Fingerprint, SpillingIdIndex.Entry> newEntries = new LinkedHashMap<>();
        for (RecordGraph.Claim claim : graph.claims()) {
            Fingerprint key = key(claim.subject(), property(claim));
            Moment moment = claim.value().moment();
            SpillingIdIndex.Entry current = new SpillingIdIndex.Entry(
                    packedPosition,
                    Fingerprint.of(claim.value().text()).high(),
                    moment == null ? 0 : moment.epochSecond());
            SpillingIdIndex.Entry earlier = index.get(key);
            Optional<UnlocatedProblem> conflict = earlier != null && earlier.value() != current.value()
                    ? Optional.of(new UnlocatedProblem(
                            Code.SECOND_VALUE,
                            "differs from the value on " + row(earlier, packedPosition) + ", and there can be only one",
                            "make the merged rows agree, or leave the value out of one"))
                    : checkOrder(claim, current);
            if (conflict.isPresent()) {
                return conflict.map(problem -> problem.about(claim.cell())
                        .at(position.inRecord(graph.id()).inColumn(claim.column()))
                        .about(claim.cell()));
            }
            if (earlier == null) {
                newEntries.put(key, current);
            }
        }
        newEntries.forEach(index::add);
        return Optional.empty();
    }

    private Optional<UnlocatedProblem> checkOrder(RecordGraph.Claim claim, SpillingIdIndex.Entry current) {
        Bound bound = claim.slot().bound();
        for (Bound other : Bound.values()) {
            SpillingIdIndex.Entry earlier = bound == null ? null : index.get(key(claim.subject(), other.property()));
            if (bound != null
                    && earlier != null
                    && ((bound.precedes(other) && current.epochSecond() > earlier.epochSecond())
                            || (other.precedes(bound) && earlier.epochSecond() > current.epochSecond()))) {
                return Optional.of(new UnlocatedProblem(
                        Code.BEGIN_AFTER_END,
                        "and the date on " + row(earlier, current.place()) + " put a begin after its end",
                        "swap or correct the two dates"));
            }
        }
        return Optional.empty();
    }

    /**
     * The values that {@link #merge} compares. The bounds of a time-span share a key, since each constrains the others.
     */
    static Map<String, String> claims(RecordGraph graph) {
        Map<String, String> claims = new LinkedHashMap<>();
        for (RecordGraph.Claim claim : graph.claims()) {
            claims.merge(
                    claim.subject() + " " + (claim.slot().bound() == null ? property(claim) : ""),
                    property(claim) + " " + claim.value().text() + "\n",
                    String::concat);
        }
        return claims;
    }

    private static String property(RecordGraph.Claim claim) {
        return claim.value().node().isURI()
                ? claim.slot().key()
                : claim.slot().last().property().name();
    }

    private static Fingerprint key(String subject, String property) {
        return Fingerprint.of(subject + " " + property);
    }

    private String row(SpillingIdIndex.Entry earlier, long packedPosition) {

        int input = (int) (earlier.place() >>> LINE_BITS);
        return "row " + (earlier.place() & ((1L << LINE_BITS) - 1))
                + (input == packedPosition >>> LINE_BITS ? "" : " of " + inputNames.apply(input));
    }

    @Override
    public void close() {
        index.close();
    }
}
