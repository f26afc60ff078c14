package io.crmpath.internal.author.importer.page;

import io.crmpath.diagnostic.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Reads a saved HTML page with jsoup, which only this class needs. Nothing that the page links to is loaded. */
final class HtmlPage {
    private static final String BREAK = "\uE000";

    private HtmlPage() {}

    static List<Line> read(String html, String file) {
        Element page = Jsoup.parse(html, "", Parser.htmlParser().setTrackPosition(true))
                .body();
        page.select("script, style, nav, pre:not(td pre), footer").remove();
        page.select("br").forEach(lineBreak -> lineBreak.after(BREAK));
        List<Line> lines = new ArrayList<>();
        Map<Element, Map<Integer, String>> above = new HashMap<>();
        for (Element element : page.select("h1, h2, h3, h4, h5, h6, p, dt, dd, tr")) {
            Position position =
                    Position.of(file, Math.max(0, element.sourceRange().start().lineNumber()), 0);
            if (element.nameIs("tr") && element.selectFirst("table") == null) {
                // A cell across the whole table is a title between its rows.
                if (element.childrenSize() != 1 || span(element.child(0), "colspan") == 1) {
                    lines.add(Line.of(cells(element, above), position));
                }
            } else if (element.closest("tr") == null && element.hasText()) {
                lines.add(new Line(
                        List.of(text(element).replace("¶", "").strip()),
                        position,
                        element.normalName().startsWith("h"),
                        false));
            }
        }
        return lines;
    }

    /** A cell that spans rows is repeated in each row, and a cell that spans columns is followed by empty cells. */
    private static List<String> cells(Element row, Map<Element, Map<Integer, String>> fromAbove) {
        Map<Integer, String> inherited = Objects.requireNonNullElse(fromAbove.remove(row), Map.of());
        List<String> cells = new ArrayList<>();
        for (Element cell : row.children()) {
            while (inherited.containsKey(cells.size())) {
                cells.add(inherited.get(cells.size()));
            }
            int column = cells.size();
            Stream.iterate(row.nextElementSibling(), Objects::nonNull, Element::nextElementSibling)
                    .limit(span(cell, "rowspan") - 1L)
                    .forEach(below -> fromAbove
                            .computeIfAbsent(below, absent -> new HashMap<>())
                            .put(column, text(cell)));
            cells.add(text(cell));
            cells.addAll(Collections.nCopies(span(cell, "colspan") - 1, ""));
        }
        while (inherited.containsKey(cells.size())) {
            cells.add(inherited.get(cells.size()));
        }
        return cells;
    }

    private static int span(Element cell, String attribute) {
        return cell.attr(attribute).matches("[1-9]\\d{0,2}") ? Integer.parseInt(cell.attr(attribute)) : 1;
    }

    private static String text(Element element) {
        return element.text().replace(BREAK, "\n");
    }
}
