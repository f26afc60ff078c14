package io.crmpath.internal.run.job;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.spool.Fingerprint;
import io.crmpath.internal.base.spool.SpillingIdIndex;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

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

    /** Checks a row against all earlier rows, and adds it to the index. */
    Optional<Diagnostic> check(RowTask task) {
        return check(task, task.input);
    }

    Optional<Diagnostic> check(RowTask task, int input) {
        long packedPosition = (long) input << LINE_BITS | task.position.line();
        if (mergesRows) {
            return merge(task.claims, packedPosition);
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

    private Optional<Diagnostic> merge(List<Claim> claims, long packedPosition) {
        Map<Fingerprint, SpillingIdIndex.Entry> newEntries = new LinkedHashMap<>();
        for (Claim claim : claims) {
            SpillingIdIndex.Entry earlier = index.get(claim.key());
            UnlocatedProblem conflict = earlier != null && earlier.value() != claim.value()
                    ? new UnlocatedProblem(
                            Code.SECOND_VALUE,
                            "differs from the value on " + row(earlier, packedPosition) + ", and there can be only one",
                            "make the merged rows agree, or leave the value out of one")
                    : checkOrder(claim, packedPosition);
            if (conflict != null) {
                return Optional.of(
                        conflict.about(claim.cell()).at(claim.position()).about(claim.cell()));
            }
            if (earlier == null) {
                newEntries.put(
                        claim.key(), new SpillingIdIndex.Entry(packedPosition, claim.value(), claim.epochSecond()));
            }
        }
        newEntries.forEach(index::add);
        return Optional.empty();
    }

    private @Nullable UnlocatedProblem checkOrder(Claim claim, long packedPosition) {
        SpillingIdIndex.Entry reversed = find(claim.earlierBounds(), second -> second > claim.epochSecond());
        reversed = reversed != null ? reversed : find(claim.laterBounds(), second -> second < claim.epochSecond());
        return reversed == null
                ? null
                : new UnlocatedProblem(
                        Code.BEGIN_AFTER_END,
                        "and the date on " + row(reversed, packedPosition) + " put a begin after its end",
                        "swap or correct the two dates");
    }

    private SpillingIdIndex.@Nullable Entry find(List<Fingerprint> bounds, LongPredicate time) {
        for (Fingerprint bound : bounds) {
            SpillingIdIndex.Entry entry = index.get(bound);
            if (entry != null && time.test(entry.epochSecond())) {
                return entry;
            }
        }
        return null;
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
