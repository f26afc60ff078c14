package io.crmpath.internal.run.report;

import static io.crmpath.internal.base.html.Html.tag;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.html.Html;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** HTML helpers for the report's sections. */
final class Markup {
    static final Html NOTHING = Html.join();

    private Markup() {}

    static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    static String shortened(String text, int maxLength) {
        return text.codePointCount(0, text.length()) <= maxLength
                ? text
                : text.substring(0, text.offsetByCodePoints(0, maxLength - 1)) + "…";
    }

    /** A heading that ends in # marks a numeric column. */
    static Html table(List<Html> rows, String... headings) {
        List<Html> head = Stream.of(headings)
                .map(heading -> heading.endsWith("#")
                        ? tag("th class=\"number\"", heading.substring(0, heading.length() - 1))
                        : tag("th", heading))
                .toList();
        return tag("table", tag("thead", tag("tr", head)), tag("tbody", rows));
    }

    static Html row(Object... cells) {
        return tag(
                "tr",
                Stream.of(cells)
                        .map(cell -> cell instanceof Long count
                                ? tag("td class=\"number\"", number(count))
                                : tag("td", cell))
                        .toList());
    }

    static Html details(boolean open, Html summary, Object... content) {
        return tag(open ? "details open" : "details", tag("summary", summary), Html.join(content));
    }

    static Html note(Object... text) {
        return tag("p class=\"note\"", text);
    }

    /** Where a curator finds a record: the file, the row and the id. */
    static String describePosition(Position position) {
        return position.file() + (position.line() > 0 ? ", row " + position.line() : "") + id(position);
    }

    static String id(Position position) {
        return position.recordId() == null ? "" : " (id " + shortened(position.recordId(), 60) + ")";
    }

    /** The tag and attributes of an SVG element, with the numbers in place of each %s. */
    static String svgTag(String pattern, long... numbers) {
        return pattern.replace('\'', '"')
                .formatted(Arrays.stream(numbers).boxed().toArray());
    }
}
