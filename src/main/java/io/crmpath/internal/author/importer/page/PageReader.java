package io.crmpath.internal.author.importer.page;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.OptionalLibrary;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.ReadRequest;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.detect.FileInputs;
import io.crmpath.internal.read.encoding.TextFiles;
import io.crmpath.internal.value.cell.Cells;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;

/** Reads a saved page or a table file into lines. */
public final class PageReader {
    private static final Pattern HTML = Pattern.compile("(?is)\\s*<(!doctype|html|table|head|body|div)\\b");
    private static final Pattern PIPE = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern MARKUP = Pattern.compile("\\\\([\\\\|_*\\[\\]<>`#.-])|[*`]+");

    private PageReader() {}

    public static List<Line> read(Path file, Problems problems) {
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
        Consumer<Diagnostic> listener =
                diagnostic -> problems.addAll(diagnostic.is(Code.SHORT_ROW) ? List.of() : List.of(diagnostic));
        try (RowReader rows = FileInputs.of(FileSource.of(file))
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

    /** Markdown, or text as a browser copies it: cells are delimited by pipes or tabs. */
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
            List<String> cells = PIPE.matcher(line).find()
                    ? List.of(PIPE.split(line.replaceFirst("^\\|", "").replaceFirst("\\|\\|+$", ""), -1))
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
        return Cells.trim(StringEscapeUtils.unescapeHtml4(text.replace("&nbsp;", " ")));
    }
}
