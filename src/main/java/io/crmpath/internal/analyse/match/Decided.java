package io.crmpath.internal.analyse.match;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Manual decisions. They appear in every result, and override the scores. */
final class Decided {
    private Decided() {}

    static List<Verdict> verdicts(Search search, Map<Long, Verdict.Outcome> decided) {
        List<Verdict> verdicts = new ArrayList<>();
        decided.forEach((pair, outcome) -> verdicts.add(
                search.weigh((int) (pair >>> Integer.SIZE), pair.intValue()).as(outcome, "as decided")));
        return verdicts;
    }

    static UnlocatedProblem contradiction(Search search, Verdict match, String reason) {
        return new UnlocatedProblem(
                Code.BAD_DECISION,
                Words.quote(search.left.get(match.left()).id) + " and "
                        + Words.quote(search.right.get(match.right()).id) + " are decided as a match, but " + reason,
                "change one of these decisions");
    }
}
