package io.crmpath.importer;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Limit;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Problems;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.input.Input;
import io.crmpath.input.ReadOptions;
import io.crmpath.input.Row;
import io.crmpath.input.RowReader;
import io.crmpath.input.TextFiles;
import io.crmpath.value.Cells;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.matches("(?s).*\\.(csv|tsv|xlsx|xls)(\\.gz)?")) {
            return table(file, problems);
        }
        List<String> lines = TextFiles.lines(file, problems::add);
        String text = String.join("\n", lines);
        return name.matches("(?s).*\\.x?html?") || HTML.matcher(text).lookingAt()
                ? HtmlPage.read(text, file.toString())
                : text(lines, file.toString());
    }

    private static List<Line> table(Path file, Problems problems) {
        List<Line> lines = new ArrayList<>();
        Consumer<Diagnostic> listener =
                note -> problems.addAll(note.code().equals("short-row") ? List.of() : List.of(note));
        try (RowReader rows =
                Input.of(file).open(ReadOptions.DETECT, header -> Heading.of(header) != Heading.OTHER, listener)) {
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
        } catch (Refusal limit) {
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
        return Cells.trim(text.replace("&gt;", ">")
                .replace("&lt;", "<")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&"));
    }
}
