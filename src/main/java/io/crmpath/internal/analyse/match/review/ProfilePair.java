package io.crmpath.internal.analyse.match.review;

import io.crmpath.internal.analyse.match.PairSearch;
import io.crmpath.internal.analyse.match.Profile;
import io.crmpath.internal.analyse.match.Verdict;
import io.crmpath.internal.analyse.match.Verdict.Outcome;
import io.crmpath.internal.write.RowText;
import java.util.List;
import java.util.Locale;

/** A pair of records as the result shows it. The score is rounded to three digits. */
public record ProfilePair(Profile left, Profile right, Outcome outcome, double score, List<String> reasons) {
    public static final String HEADER = RowText.csv(List.of("left", "right", "decision", "score", "reasons"), ',');

    public static ProfilePair of(Verdict verdict, PairSearch search) {
        return new ProfilePair(
                search.left.get(verdict.left()),
                search.right.get(verdict.right()),
                verdict.outcome(),
                Math.round(1000 / (1 + Math.exp(-verdict.odds()))) / 1000.0,
                search.reasons(verdict));
    }

    /** The pair's CSV row with the given decision. */
    public String csv(Outcome decision) {
        return RowText.csv(
                List.of(
                        left.id(),
                        right.id(),
                        decision.toString(),
                        String.format(Locale.ROOT, "%.3f", score),
                        String.join("; ", reasons)),
                ',');
    }
}
