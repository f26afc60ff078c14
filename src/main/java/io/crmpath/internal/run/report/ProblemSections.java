package io.crmpath.internal.run.report;

import static io.crmpath.internal.base.html.Html.tag;
import static io.crmpath.internal.run.report.Markup.details;
import static io.crmpath.internal.run.report.Markup.note;
import static io.crmpath.internal.run.report.Markup.number;
import static io.crmpath.internal.run.report.Markup.row;
import static io.crmpath.internal.run.report.Markup.table;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.html.Html;
import io.crmpath.internal.base.problem.ProblemKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The parts of the report that show diagnostics. */
final class ProblemSections {
    private static final int OPEN_UP_TO = 8;

    private ProblemSections() {}

    static List<Html> groups(List<ProblemTally.Group> groups) {
        return groups.stream().map(ProblemSections::group).toList();
    }

    private static Html group(ProblemTally.Group group) {
        ProblemKind kind = group.kind;
        String hint = group.first().hint();
        boolean hasOneRemedy = group.messages.values().stream()
                .allMatch(message -> message.first.hint().equals(hint));
        List<Html> rows = group.messages.values().stream()
                .map(message -> row(
                        Html.join(
                                message.first.message(),
                                hasOneRemedy ? Markup.NOTHING : tag("small", "Remedy: " + message.first.hint())),
                        message.count,
                        positions(message)))
                .toList();
        return details(
                rows.size() <= OPEN_UP_TO,
                Html.join(
                        tag("span class=\"badge " + kind.severity() + "\"", kind.severity()),
                        " " + number(group.count) + " × ",
                        tag("b", kind.code().replace('-', ' ')),
                        kind.column() == null
                                ? Markup.NOTHING
                                : Html.join(" in the column ", tag("code", kind.column()))),
                hasOneRemedy ? tag("p class=\"remedy\"", "Remedy: " + hint) : Markup.NOTHING,
                table(rows, "What", "Times#", "Where"),
                group.unlisted() == 0
                        ? Markup.NOTHING
                        : note("And " + number(group.unlisted())
                                + " more. A report whose name ends in .json lists all."));
    }

    /** Lists the positions of a message, grouped by file. */
    private static Html positions(ProblemTally.Message message) {
        Map<String, List<String>> byFile = new LinkedHashMap<>();
        for (Position position : message.positions) {
            List<String> rows = byFile.computeIfAbsent(position.file(), file -> new ArrayList<>());
            if (position.line() > 0) {
                rows.add(position.line() + Markup.id(position));
            }
        }
        List<String> files = new ArrayList<>();
        byFile.forEach((file, rows) -> files.add(
                file + (rows.isEmpty() ? "" : rows.size() == 1 ? ", row " : ", rows ") + String.join(", ", rows)));
        return tag(
                "span class=\"where\"",
                String.join("; ", files) + (message.count > message.positions.size() ? ", …" : ""));
    }

    static List<Html> unusedColumns(ProblemTally.Group group) {
        return group.messages.values().stream()
                .map(message -> tag(
                        "p",
                        message.first.position().file() + ":",
                        Objects.requireNonNullElse(message.first.value(), message.first.message())
                                .lines()
                                .map(column -> Html.join(" ", tag("code", column)))
                                .toList()))
                .toList();
    }
}
