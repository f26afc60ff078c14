package io.crmpath.internal.analyse.match;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Manual decisions. They appear in every result, and override the scores. */
final class ManualDecisions {
    private ManualDecisions() {}

    static List<Verdict> verdicts(PairSearch search, Map<Long, Verdict.Outcome> decided) {
        List<Verdict> verdicts = new ArrayList<>();
        decided.forEach((pair, outcome) -> verdicts.add(
                search.score((int) (pair >>> Integer.SIZE), pair.intValue()).withOutcome(outcome, "as decided")));
        return verdicts;
    }

    static UnlocatedProblem contradiction(PairSearch search, Verdict match, String reason) {
        return new UnlocatedProblem(
                Code.BAD_DECISION,
                MessageText.quote(search.left.get(match.left()).id) + " and "
                        + MessageText.quote(search.right.get(match.right()).id) + " are decided as a match, but "
                        + reason,
                "change one of these decisions");
    }
}
