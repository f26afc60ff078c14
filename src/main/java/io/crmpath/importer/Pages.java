package io.crmpath.importer;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.input.Input;
import io.crmpath.internal.cell.Cells;
import io.crmpath.internal.facade.Facades;
import io.crmpath.internal.file.FileNames;
import io.crmpath.internal.problem.Limit;
import io.crmpath.internal.problem.OptionalLibrary;
import io.crmpath.internal.problem.Problems;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.read.ReadRequest;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.RowSource;
import io.crmpath.internal.read.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a saved page or a table file into lines. */
final class Pages {
    private static final Pattern HTML = Pattern.compile("(?is)\\s*<(!doctype|html|table|head|body|div)\\b");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern MARKUP = Pattern.compile("\\\\([\\\\|_*\\[\\]<>`#.-])|[*`]+");

    private Pages() {}

    static List<Line> read(Path file, Problems problems) {
        String name = FileNames.of(file);
        if (isTable(name)) {
            return table(file, problems);
        }
        List<String> lines = TextFiles.lines(file, problems::add);
        String text = String.join("\n", lines);
        if (!FileNames.hasExtension(name, "html", "htm", "xhtml", "xhtm")
                && !HTML.matcher(text).lookingAt()) {
            return text(lines, name);
        }
        OptionalLibrary.JSOUP.require(name);
        return HtmlPage.read(text, name);
    }

    static boolean isTable(String file) {
        return FileNames.hasExtension(file, "csv", "tsv", "xlsx", "xls", "ods");
    }

    private static List<Line> table(Path file, Problems problems) {
        List<Line> lines = new ArrayList<>();
        Consumer<Diagnostic> listener = note -> problems.addAll(note.is(Code.SHORT_ROW) ? List.of() : List.of(note));
        try (RowReader rows = Facades.open(Input.of(file), RowSource.class)
                .open(ReadRequest.of(header -> Heading.of(header) != Heading.OTHER), listener)) {
            rows.header()
                    .ifPresent(header ->
                            lines.add(Line.of(header.names(), Position.of(file.toString(), header.line(), 0))));
            for (Row next = rows.next(); next != null; next = rows.next()) {
                Row row = next;
                lines.add(Line.of(
                        IntStream.range(0, row.width())
                                .mapToObj(i -> Objects.toString(row.cell(i), ""))
                                .toList(),
                        Position.of(file.toString(), row.line(), 0)));
                Limit.FIELDS.check(lines.size() - 1L);
            }
        } catch (UnlocatedProblem limit) {
            throw limit.fatalAt(Position.of(file.toString()));
        }
        return lines;
    }

    /** Markdown, or text as a browser copies it: cells are parted by bars or tabs. */
    private static List<Line> text(List<String> source, String file) {
        List<Line> lines = new ArrayList<>();
        boolean inCode = false;
        for (int i = 0; i < source.size(); i++) {
            String line = source.get(i).strip();
            inCode ^= line.startsWith("```");
            if (inCode || line.matches("[-|:\\s`]*")) {
                continue;
            }
            boolean heading = line.startsWith("#");
            List<String> cells = BAR.matcher(line).find()
                    ? List.of(BAR.split(line.replaceFirst("^\\|", "").replaceFirst("\\|\\|+$", ""), -1))
                    : List.of(source.get(i).split("\t", -1));
            lines.add(new Line(
                    cells.stream()
                            .map(cell -> plain(heading ? cell.replaceAll("^\\s*#+|#+\\s*$", "") : cell))
                            .toList(),
                    Position.of(file, i + 1L, 0),
                    heading,
                    true));
        }
        return lines;
    }

    private static String plain(String cell) {
        String text = MARKUP.matcher(cell)
                .replaceAll(found -> Matcher.quoteReplacement(requireNonNullElse(found.group(1), "")));
        return Cells.trim(Notation.withoutEntities(text.replace("&nbsp;", " ")));
    }
}
