package io.crmpath.internal.run.report;

import static io.crmpath.internal.base.html.Html.tag;
import static io.crmpath.internal.run.report.Markup.note;
import static io.crmpath.internal.run.report.Markup.number;
import static io.crmpath.internal.run.report.Markup.row;
import static io.crmpath.internal.run.report.Markup.table;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.html.Html;
import io.crmpath.internal.base.text.MessageText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** The report as one HTML page, with no scripts or external resources. */
public record ReportPage(List<MappingTally> mappings, ProblemTally problems, boolean failed, int thisYear) {
    private record Section(String title, Html content) {}

    public String toHtml() {
        List<Section> sections = sections();
        List<Html> links = new ArrayList<>();
        List<Html> parts = new ArrayList<>();
        for (Section section : sections) {
            String id = "part" + (parts.size() + 1);
            links.add(Html.link("#" + id, section.title()));
            parts.add(tag("section id=\"" + id + "\"", tag("h2", section.title()), section.content()));
        }
        return Html.page(
                "Conversion report",
                Html.resource(ReportPage.class, "report.css"),
                false,
                tag("body", tag("h1", "Conversion report"), summary(), tag("nav", links), parts));
    }

    private Html summary() {
        long rejected = sum(tally -> tally.rejected);
        String outcome = failed
                ? "The run failed because of the errors below. No output file was replaced."
                : rejected > 0
                        ? MessageText.count(rejected, "record") + " had to be left out. The others were written."
                        : "No record was rejected.";
        List<Html> rows = new ArrayList<>();
        mappings.forEach(tally -> rows.add(row(
                name(tally),
                MessageText.list(tally.inputs),
                tally.read(),
                tally.accepted,
                tally.rejected,
                tally.filtered,
                tally.triples)));
        if (mappings.size() > 1) {
            rows.add(row(
                    tag("b", "All"),
                    "",
                    sum(MappingTally::read),
                    sum(tally -> tally.accepted),
                    rejected,
                    sum(tally -> tally.filtered),
                    sum(tally -> tally.triples)));
        }
        return Html.join(
                tag("p class=\"outcome " + (failed ? "error" : rejected > 0 ? "warning" : "fine") + "\"", outcome),
                tag(
                        "div id=\"counts\"",
                        table(rows, "Model", "From", "Read#", "Good#", "Rejected#", "Filtered out#", "Triples#")));
    }

    private long sum(ToLongFunction<MappingTally> count) {
        return mappings.stream().mapToLong(count).sum();
    }

    private List<Section> sections() {
        Predicate<Diagnostic> isDangling = problem -> problem.is(Code.DANGLING_REFERENCE);
        Predicate<Diagnostic> isUnused = problem -> problem.is(Code.UNUSED_COLUMNS);
        List<Section> sections = new ArrayList<>();
        List<ProblemTally.Group> general =
                problems.groups(isDangling.or(isUnused).negate());
        sections.add(new Section(
                "Problems (" + total(general) + ")",
                general.isEmpty()
                        ? note("None.")
                        : Html.join(
                                note("A record with an error is not written. A warning marks a value to check."),
                                ProblemSections.groups(general))));
        List<ProblemTally.Group> dangling = problems.groups(isDangling);
        if (!dangling.isEmpty()) {
            sections.add(new Section(
                    "Dangling references (" + total(dangling) + ")",
                    Html.join(
                            note("These records refer to a record that does not exist."),
                            ProblemSections.groups(dangling))));
        }
        List<Html> unused = problems.groups(isUnused).stream()
                .sorted(Comparator.comparingInt(group -> group.mapping))
                .map(group -> Html.join(
                        group.mapping == 0 || mappings.size() == 1
                                ? Markup.NOTHING
                                : tag("h4", name(mappings.get(group.mapping - 1))),
                        ProblemSections.unusedColumns(group)))
                .toList();
        if (!unused.isEmpty()) {
            sections.add(new Section(
                    "Unused columns",
                    Html.join(
                            note("The values in these columns are not published"
                                    + (mappings.size() > 1 ? ", unless another mapping reads them." : ".")),
                            unused)));
        }
        mappings.forEach(tally ->
                sections.add(new Section("Records of " + name(tally), new MappingSection(tally, thisYear).toHtml())));
        return sections;
    }

    /** The model's name, numbered if several mappings use that model. */
    private String name(MappingTally tally) {
        String model = tally.plan.model().name();
        List<MappingTally> sameModel = mappings.stream()
                .filter(other -> other.plan.model().name().equals(model))
                .toList();
        return sameModel.size() == 1 ? model : model + " " + (sameModel.indexOf(tally) + 1);
    }

    private static String total(List<ProblemTally.Group> groups) {
        return number(groups.stream().mapToLong(group -> group.count).sum());
    }
}
