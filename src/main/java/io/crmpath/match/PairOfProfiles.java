package io.crmpath.match;

import io.crmpath.internal.match.Profile;
import io.crmpath.internal.match.Search;
import io.crmpath.internal.match.Verdict;
import io.crmpath.internal.write.rows.RowText;
import java.util.List;
import java.util.Locale;

/** A pair, with what is known of its two records. */
record PairOfProfiles(Matches.Pair pair, Profile left, Profile right) {
    static final String HEADER = RowText.csv(List.of("left", "right", "decision", "score", "reasons"), ',');

    static PairOfProfiles of(Verdict verdict, Search search) {
        Profile left = search.left.get(verdict.left());
        Profile right = search.right.get(verdict.right());
        double score = Math.round(1000 / (1 + Math.exp(-verdict.odds()))) / 1000.0;
        return new PairOfProfiles(
                new Matches.Pair(
                        left.id(),
                        right.id(),
                        Decision.valueOf(verdict.outcome().name()),
                        score,
                        search.reasons(verdict)),
                left,
                right);
    }

    /** Its row, were this decided. */
    String csv(Decision decision) {
        return RowText.csv(
                List.of(
                        pair.left(),
                        pair.right(),
                        decision.toString(),
                        String.format(Locale.ROOT, "%.3f", pair.score()),
                        String.join("; ", pair.reasons())),
                ',');
    }
}
