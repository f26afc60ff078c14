package io.crmpath.internal.run.report;

import static io.crmpath.internal.base.html.Html.tag;
import static io.crmpath.internal.run.report.Markup.details;
import static io.crmpath.internal.run.report.Markup.note;
import static io.crmpath.internal.run.report.Markup.number;
import static io.crmpath.internal.run.report.Markup.row;
import static io.crmpath.internal.run.report.Markup.table;

import io.crmpath.internal.base.html.Html;
import io.crmpath.internal.base.text.MessageText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The part of the report that shows what the records of one mapping hold. */
record MappingSection(MappingTally tally, int thisYear) {
    Html toHtml() {
        if (tally.accepted == 0) {
            return note("This mapping gave no record.");
        }
        List<FieldUsage> uses = tally.uses();
        return Html.join(
                tag("h3", "Fields"),
                fields(uses),
                part(
                        "Dates",
                        "The years in which dates begin or end.",
                        uses.stream().filter(use -> use.years.count > 0).map(this::dates)),
                part(
                        "Concepts made from labels",
                        "These belong to no vocabulary. Two spellings of one thing are two concepts.",
                        uses.stream().filter(use -> !use.concepts.isEmpty()).map(MappingSection::concepts)),
                tag("h3", "Records as graphs"),
                examples());
    }

    private static Html part(String heading, String explanation, Stream<Html> content) {
        List<Html> all = content.toList();
        return all.isEmpty() ? Markup.NOTHING : Html.join(tag("h3", heading), note(explanation), all);
    }

    private Html fields(List<FieldUsage> uses) {
        List<Html> rows = uses.stream()
                .filter(use -> use.records > 0)
                .map(use -> row(use.title.name(), tag("code", use.title.key()), use.records, share(use.records)))
                .toList();
        List<Html> unused = uses.stream()
                .filter(use -> use.records == 0)
                .map(use -> Html.join(tag("code", use.title.key()), " "))
                .toList();
        return Html.join(
                tag("div class=\"fields\"", table(rows, "Field", "Key", "Records#", "Share")),
                unused.isEmpty()
                        ? Markup.NOTHING
                        : details(
                                false,
                                Html.text("No record uses " + MessageText.count(unused.size(), "other field")),
                                tag("p", unused)));
    }

    /** Rounded down, so that 100% means all. */
    private Html share(long records) {
        long percent = 100 * records / tally.accepted;
        return Html.join(
                tag("span class=\"meter\"", tag("span style=\"width:" + Math.max(1, percent) + "%\"")),
                percent == 0 ? "<1%" : percent + "%");
    }

    private Html dates(FieldUsage use) {
        Histogram histogram = new Histogram(use.years, thisYear);
        long outliers = histogram.outliers();
        return details(
                true,
                Html.join(
                        tag("b", use.title.name()),
                        ", "
                                + Years.text(use.years
                                        .byYear
                                        .firstEntry()
                                        .getValue()
                                        .examples
                                        .get(0)
                                        .year()) + " to "
                                + Years.text(use.years
                                        .byYear
                                        .lastEntry()
                                        .getValue()
                                        .examples
                                        .get(0)
                                        .year()) + " ",
                        outliers == 0
                                ? Markup.NOTHING
                                : tag(
                                        "span class=\"badge warning\"",
                                        number(outliers) + " far from the rest or in the future")),
                histogram.toHtml());
    }

    private static Html concepts(FieldUsage use) {
        List<Html> items = use.concepts.values().stream()
                .map(concept -> tag("li", String.join(" = ", concept.labels) + " ", tag("small", number(concept.uses))))
                .toList();
        return details(
                items.size() <= 30,
                Html.join(tag("b", use.title.name()), ", " + MessageText.count(items.size(), "concept")),
                tag("ul class=\"concepts\"", items),
                use.unlistedConceptUses == 0
                        ? Markup.NOTHING
                        : note("Further concepts, in " + MessageText.count(use.unlistedConceptUses, "value")
                                + ", are not listed."));
    }

    private List<Html> examples() {
        List<Html> pictures = new ArrayList<>();
        tally.examples()
                .forEach((example, reason) -> pictures.add(details(
                        pictures.isEmpty(),
                        Html.join(tag("b", reason), ": " + Markup.describePosition(example.position())),
                        RecordPicture.of(example.triples(), tally.plan))));
        return pictures;
    }
}
