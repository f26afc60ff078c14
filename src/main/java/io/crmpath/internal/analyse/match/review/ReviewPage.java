package io.crmpath.internal.analyse.match.review;

import static io.crmpath.internal.base.html.Html.tag;

import io.crmpath.internal.analyse.match.Verdict.Outcome;
import io.crmpath.internal.base.html.Html;
import io.crmpath.internal.write.RowText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A page that shows the pairs for review side by side, and saves the whole result with the decisions. The page is
 * self-contained.
 */
public final class ReviewPage {
    /** Matches that score below this are also shown for review. */
    private static final double CONFIDENT_SCORE = 0.9;

    private ReviewPage() {}

    public static String of(List<ProfilePair> pairs) {
        List<Html> cards = new ArrayList<>();
        List<Object> rows = new ArrayList<>(List.of(ProfilePair.HEADER));
        for (ProfilePair pair : pairs) {
            if (pair.outcome() == Outcome.REVIEW
                    || (pair.outcome() == Outcome.MATCH && pair.score() < CONFIDENT_SCORE)) {
                cards.add(card(pair, rows.size()));
                rows.add(Stream.of(Outcome.values())
                        .collect(Collectors.toMap(Outcome::toString, pair::csv, (one, other) -> one, TreeMap::new)));
            } else {
                rows.add(pair.csv(pair.outcome()));
            }
        }
        Html body = tag(
                "body",
                tag(
                        "header",
                        tag("h1", "Are these the same?"),
                        tag("span id=\"count\" role=\"status\""),
                        tag("button id=\"save\"", "Save decisions")),
                tag("main", cards.isEmpty() ? tag("p", "No pair is left for review.") : cards),
                tag(
                        "script",
                        new Html("const rows = " + RowText.json(rows).replace("<", "\\u003c") + ";\n"
                                + Html.resource(ReviewPage.class, "review.js"))));
        return Html.page("Pairs for review", Html.resource(ReviewPage.class, "review.css"), true, body);
    }

    private static Html card(ProfilePair pair, int row) {
        Map<String, List<String>> left = pair.left().displayValues();
        Map<String, List<String>> right = pair.right().displayValues();
        List<Html> fields = Stream.concat(left.keySet().stream(), right.keySet().stream())
                .distinct()
                .map(field -> tag(
                        "tr",
                        tag("th", field),
                        values(left.getOrDefault(field, List.of())),
                        values(right.getOrDefault(field, List.of()))))
                .toList();
        List<Html> choices = List.of(
                choice(row, pair, Outcome.MATCH, "The same"),
                choice(row, pair, Outcome.NO, "Not the same"),
                choice(row, pair, Outcome.REVIEW, "Undecided"));
        return tag(
                "section",
                tag(
                        "table",
                        tag(
                                "tr",
                                tag("th", "id"),
                                tag("td", pair.left().id()),
                                tag("td", pair.right().id())),
                        fields),
                tag("p", String.format(Locale.ROOT, "Score %.2f: ", pair.score()) + String.join("; ", pair.reasons())),
                tag("div", choices));
    }

    private static Html values(List<String> values) {
        return tag("td", values.stream().map(value -> tag("div", value)).toList());
    }

    private static Html choice(int row, ProfilePair pair, Outcome decision, String words) {
        return tag(
                "label class=\"" + decision + "\"",
                new Html("<input type=\"radio\" name=\"" + row + "\" value=\"" + decision + "\""
                        + (decision == pair.outcome() ? " checked>" : ">")),
                words);
    }
}
