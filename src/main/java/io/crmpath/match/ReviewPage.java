package io.crmpath.match;

import static io.crmpath.internal.html.Html.tag;

import io.crmpath.internal.html.Html;
import io.crmpath.internal.write.rows.RowText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page that shows the pairs for review side by side, and saves the whole result with the answers. It loads nothing. */
final class ReviewPage {
    /** A match with a lower score is shown too. */
    private static final double SURE = 0.9;

    private ReviewPage() {}

    static String of(List<PairOfProfiles> pairs) {
        List<Html> cards = new ArrayList<>();
        List<Object> rows = new ArrayList<>(List.of(PairOfProfiles.HEADER));
        for (PairOfProfiles both : pairs) {
            if (both.pair().decision() == Decision.REVIEW
                    || (both.pair().decision() == Decision.MATCH && both.pair().score() < SURE)) {
                cards.add(card(both, rows.size()));
                rows.add(Stream.of(Decision.values())
                        .collect(Collectors.toMap(Decision::toString, both::csv, (one, other) -> one, TreeMap::new)));
            } else {
                rows.add(both.csv(both.pair().decision()));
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

    private static Html card(PairOfProfiles both, int row) {
        Map<String, List<String>> left = both.left().shown();
        Map<String, List<String>> right = both.right().shown();
        List<Html> fields = Stream.concat(left.keySet().stream(), right.keySet().stream())
                .distinct()
                .map(field -> tag(
                        "tr",
                        tag("th", field),
                        values(left.getOrDefault(field, List.of())),
                        values(right.getOrDefault(field, List.of()))))
                .toList();
        List<Html> choices = List.of(
                choice(row, both, Decision.MATCH, "The same"),
                choice(row, both, Decision.NO, "Not the same"),
                choice(row, both, Decision.REVIEW, "Undecided"));
        return tag(
                "section",
                tag(
                        "table",
                        tag(
                                "tr",
                                tag("th", "id"),
                                tag("td", both.pair().left()),
                                tag("td", both.pair().right())),
                        fields),
                tag(
                        "p",
                        String.format(Locale.ROOT, "Score %.2f: ", both.pair().score())
                                + String.join("; ", both.pair().reasons())),
                tag("div", choices));
    }

    private static Html values(List<String> values) {
        return tag("td", values.stream().map(value -> tag("div", value)).toList());
    }

    private static Html choice(int row, PairOfProfiles both, Decision decision, String words) {
        return tag(
                "label class=\"" + decision + "\"",
                new Html("<input type=\"radio\" name=\"" + row + "\" value=\"" + decision + "\""
                        + (decision == both.pair().decision() ? " checked>" : ">")),
                words);
    }
}
