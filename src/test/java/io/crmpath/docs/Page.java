package io.crmpath.docs;

import static io.crmpath.testing.Fixtures.list;
import static java.util.stream.Collectors.joining;

import io.crmpath.testing.Fixtures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual, reduced to its code blocks and their markers. */
public record Page(String name, List<Block> blocks) {
    private static final Pattern MARKER = Pattern.compile(" *<!-- *([\\w-]+):? *(.*?) *-->");
    private static final Pattern FENCE = Pattern.compile("( *)```(.*)");
    private static final String INDENT = "    ";

    /**
     * A code block with the marker in the HTML comment above it, as in {@code <!-- marker: argument -->}. An absent part is the
     * empty string, so a marker that stands alone has neither language nor text.
     */
    public record Block(int line, String marker, String argument, String language, String text) {}

    /** The README and every page under docs/. */
    public static List<Path> files() {
        return Stream.concat(Stream.of(Path.of("README.md")), list(Path.of("docs"), ".md").stream())
                .toList();
    }

    public static Page read(Path file) {
        return parse(file.toString(), Fixtures.read(file));
    }

    static Page parse(String name, String markdown) {
        List<String> lines = markdown.lines().toList();
        List<Block> blocks = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            Matcher marker = MARKER.matcher(lines.get(at));
            Matcher fence = FENCE.matcher(lines.get(at));
            int start = at;
            if (marker.matches()) {
                blocks.add(new Block(at + 1, marker.group(1), marker.group(2), "", ""));
            } else if (fence.matches()) {
                do {
                    at++;
                } while (at < lines.size() && !lines.get(at).strip().equals("```"));
                String text =
                        unindent(lines.subList(start + 1, at), fence.group(1).length());
                add(blocks, start + 1, fence.group(2).isEmpty() ? "text" : fence.group(2), text);
            } else if (lines.get(at).startsWith(INDENT) && endsParagraph(at == 0 ? "" : lines.get(at - 1))) {
                while (at + 1 < lines.size() && lines.get(at + 1).startsWith(INDENT)) {
                    at++;
                }
                add(blocks, start + 1, "text", unindent(lines.subList(start, at + 1), INDENT.length()));
            }
        }
        return new Page(name, List.copyOf(blocks));
    }

    /** The texts of the blocks in this language. */
    public List<String> texts(String language) {
        return blocks.stream()
                .filter(block -> block.language().equals(language))
                .map(Block::text)
                .toList();
    }

    private static boolean endsParagraph(String line) {
        return line.isBlank() || MARKER.matcher(line).matches();
    }

    /** Adds a block, which takes over a marker on the line before it. */
    private static void add(List<Block> blocks, int line, String language, String text) {
        Block last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        if (last != null && last.language().isEmpty() && last.line() == line - 1) {
            blocks.set(blocks.size() - 1, new Block(line, last.marker(), last.argument(), language, text));
        } else {
            blocks.add(new Block(line, "", "", language, text));
        }
    }

    private static String unindent(List<String> lines, int width) {
        return lines.stream()
                .map(line -> line.substring(Math.min(width, line.length())) + "\n")
                .collect(joining());
    }
}
