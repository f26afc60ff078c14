package io.crmpath.run;

import static io.crmpath.diagnostic.Words.quote;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.expand.RecordGraph;
import io.crmpath.input.Input;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.plan.Bound;
import io.crmpath.value.Moment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds rows that share an id, or, where such rows are to be merged, rows that contradict each other. */
final class IdCheck implements AutoCloseable {
    private static final int LINE_BITS = 40;

    private final RepeatedIds policy;
    private final List<Input> inputs;
    private final Ledger ledger = new Ledger();

    IdCheck(RepeatedIds policy, List<Input> inputs) {
        this.policy = policy;
        this.inputs = inputs;
    }

    /** Makes the checks of these rows quicker. */
    void prepare(List<Task> tasks) {
        for (Task task : tasks) {
            if (task.entity != null) {
                ledger.prefetch(task.entity);
            }
        }
    }

    /** Checks a row of the input with this number against all before it, and remembers it. */
    Optional<Diagnostic> check(Task task, int input) {
        long place = (long) input << LINE_BITS | task.position.line();
        if (policy == RepeatedIds.MERGE) {
            return task.graph == null ? Optional.empty() : merge(task.graph, place, task.position);
        }
        if (task.entity == null) {
            return Optional.empty();
        }
        Ledger.Entry earlier = ledger.get(task.entity);
        if (earlier == null) {
            ledger.add(task.entity, new Ledger.Entry(place, 0, 0));
            return Optional.empty();
        }
        return Optional.of(Diagnostic.error(
                        "repeated-id",
                        task.position.inColumn(task.binding.idColumn()),
                        "the id " + quote(task.id) + " is also on " + row(earlier, place),
                        "give each entity its own id; if both rows describe one, pass --repeated-ids merge or set `repeatedIds: merge`")
                .about(task.id));
    }

    private Optional<Diagnostic> merge(RecordGraph graph, long place, Position position) {
        Map<Fingerprint, Ledger.Entry> fresh = new LinkedHashMap<>();
        for (RecordGraph.Claim claim : graph.claims()) {
            Fingerprint key =
                    key(claim.subject(), claim.slot().last().property().name());
            Moment moment = claim.value().moment();
            Ledger.Entry own = new Ledger.Entry(
                    place, Fingerprint.of(claim.value().text()).high(), moment == null ? 0 : moment.epochSecond());
            Ledger.Entry earlier = ledger.get(key);
            Optional<Refusal> conflict = earlier != null && earlier.value() != own.value()
                    ? Optional.of(new Refusal(
                            "second-value",
                            "differs from the value on " + row(earlier, place) + ", and there can be only one",
                            "make the merged rows agree, or leave the value out of one"))
                    : checkOrder(claim, own);
            if (conflict.isPresent()) {
                return conflict.map(refusal -> refusal.about(claim.cell())
                        .at(position.inRecord(graph.id()).inColumn(claim.column()))
                        .about(claim.cell()));
            }
            if (earlier == null) {
                fresh.put(key, own);
            }
        }
        fresh.forEach(ledger::add);
        return Optional.empty();
    }

    private Optional<Refusal> checkOrder(RecordGraph.Claim claim, Ledger.Entry own) {
        Bound bound = claim.slot().bound();
        for (Bound other : Bound.values()) {
            Ledger.Entry earlier = bound == null ? null : ledger.get(key(claim.subject(), other.property()));
            if (bound != null
                    && earlier != null
                    && ((bound.precedes(other) && own.moment() > earlier.moment())
                            || (other.precedes(bound) && earlier.moment() > own.moment()))) {
                return Optional.of(new Refusal(
                        "begin-after-end",
                        "and the date on " + row(earlier, own.place()) + " put a begin after its end",
                        "swap or correct the two dates"));
            }
        }
        return Optional.empty();
    }

    private static Fingerprint key(String subject, String property) {
        return Fingerprint.of(subject + " " + property);
    }

    private String row(Ledger.Entry earlier, long place) {
        int input = (int) (earlier.place() >>> LINE_BITS);
        return "row " + (earlier.place() & ((1L << LINE_BITS) - 1))
                + (input == place >>> LINE_BITS
                        ? ""
                        : " of " + inputs.get(input).name());
    }

    @Override
    public void close() {
        ledger.close();
    }
}
