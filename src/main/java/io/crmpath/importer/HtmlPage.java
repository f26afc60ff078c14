package io.crmpath.importer;

import io.crmpath.diagnostic.Position;
import java.util.ArrayList;
import java.util.List;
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
        for (Element element : page.select("h1, h2, h3, h4, h5, h6, p, dt, dd, tr")) {
            Position position =
                    Position.of(file, Math.max(0, element.sourceRange().start().lineNumber()), 0);
            if (element.nameIs("tr") && element.selectFirst("table") == null) {
                lines.add(
                        Line.of(element.children().stream().map(HtmlPage::text).toList(), position));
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

    private static String text(Element element) {
        return element.text().replace(BREAK, "\n");
    }
}
