package io.crmpath.internal.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The pairs that people have decided. They stand in every result, whatever the evidence says. */
final class Decided {
    private Decided() {}

    static List<Verdict> verdicts(Search search, Map<Long, Verdict.Outcome> decided) {
        List<Verdict> verdicts = new ArrayList<>();
        decided.forEach((pair, outcome) -> verdicts.add(
                search.weigh((int) (pair >>> Integer.SIZE), pair.intValue()).as(outcome, "as decided")));
        return verdicts;
    }
}
