package io.crmpath.internal.map.usage;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.column.CellLocator;
import io.crmpath.internal.map.column.Locators;
import io.crmpath.internal.map.column.WholeRow;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.xpath.XmlPath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks the columns that a mapping reads against a header, before any row. JSON records have none to check. */
public record HeaderCheck(ExpectedColumns expected, Locators locators) {
    private static final Position HEADER = Position.of("");

    /** The errors, warnings and notices for a header. Their positions have only a column. */
    public List<Diagnostic> problems(Header header) {
        List<Diagnostic> problems = new ArrayList<>();
        if (header.isTable()) {
            checkTable(header, problems);
        } else if (header.kind() == Header.Kind.XML) {
            checkPaths(expected, problems);
        }
        return problems;
    }

    private void checkTable(Header header, List<Diagnostic> problems) {
        Set<Integer> used = new HashSet<>();
        for (String name : expected.names()) {
            try {
                CellLocator locator = locators.find(name, header);
                used.add(locator.index());
                if (locator.index() < 0 && locator != WholeRow.INSTANCE) {
                    throw expected.absences().unknown(name, header.names());
                }
            } catch (UnlocatedProblem problem) {
                problems.add(problem.at(HEADER.inColumn(name)).about(name));
            }
        }
        List<String> unused = IntStream.range(0, header.names().size())
                .filter(i -> !used.contains(i)
                        && (header.names().get(i).isEmpty()
                                || !expected.includes(header.names().get(i))))
                .mapToObj(i -> header.names().get(i).isEmpty()
                        ? "column " + (i + 1) + " (no header)"
                        : quote(header.names().get(i)))
                .toList();
        if (problems.isEmpty() && !unused.isEmpty()) {
            problems.add(AbsentColumns.unused(expected.reader(), unused, HEADER));
        }
    }

    private void checkPaths(ExpectedColumns level, List<Diagnostic> problems) {
        for (String name : level.names()) {
            try {
                XmlPath.of(name, locators.prefixes());
            } catch (UnlocatedProblem problem) {
                problems.add(Diagnostic.error(
                                problem.code(),
                                HEADER.inColumn(name),
                                "in " + level.position(name) + ", " + problem.problem(),
                                problem.hint())
                        .about(name));
            }
        }
        level.loops().values().forEach(items -> checkPaths(items, problems));
    }

    /** Sets the position of each problem to the header line of an input. */
    public static List<Diagnostic> at(Header header, String input, List<Diagnostic> problems) {
        Position line = Position.of(input, header.line(), 0);
        return problems.stream()
                .map(problem -> problem.at(line.inColumn(problem.position().column())))
                .toList();
    }
}
