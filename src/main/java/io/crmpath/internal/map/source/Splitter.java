package io.crmpath.internal.map.source;

import static io.crmpath.internal.base.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits a cell into items. Double quotes around items are syntax in a cell where they protect a separator. In any other
 * they are text, as in a title.
 *
 * @param matched whether the source has a {@code match}, which then decides what becomes of such quotes
 */
record Splitter(String separator, boolean matched) {
    private static final Pattern ENCLOSED = Pattern.compile(
            "\\([^()]*+\\)|\\[[^\\[\\]]*+]|&(?:#x?\\p{XDigit}++|amp|lt|gt|quot|apos|nbsp|[A-Za-z](?:uml|acute|grave|circ|cedil|tilde));");

    /** The cell as {@link Cells#normalise} shapes it. */
    @Nullable
    Object split(String text, Consumer<UnlocatedProblem> doubts) {
        if (!text.contains(separator)) {
            return Cells.normalise(text);
        }
        if (text.indexOf('"') < 0 && cutsMarkup(text)) {
            doubts.accept(UnlocatedProblem.doubt(
                    Code.QUOTED_ITEM,
                    quote(text) + " is split inside brackets or a character reference",
                    "to keep the item whole, put double quotes around it, or choose another `split`"));
        }
        if (text.indexOf('"') < 0
                && text.indexOf('“') >= 0
                && items(text, false).stream().map(Cells::trim).anyMatch(item -> item.matches("[“„][^“”]*"))) {
            doubts.accept(UnlocatedProblem.doubt(
                    Code.QUOTED_ITEM,
                    quote(text) + " is split inside curly quotes",
                    "to keep the item whole, put straight double quotes around it, or choose another `split`"));
        }
        if (text.indexOf('"') < 0 || separator.indexOf('"') >= 0) {
            return Cells.normalise(items(text, false));
        }
        List<String> unquoted = items(text, true);
        if (unquoted.stream().anyMatch(item -> item.contains(separator))) {
            return Cells.normalise(unquoted.size() == 1 ? unquoted.get(0) : unquoted);
        }
        List<String> items = items(text, false);
        if (items.stream().map(Cells::trim).anyMatch(Splitter::opensQuote)) {
            doubts.accept(
                    UnlocatedProblem.doubt(
                            Code.QUOTED_ITEM,
                            quote(text) + " is split after a quote that opens an item, since none closes that item",
                            "to keep the item whole, put quotes around all of it and double those inside, or choose another `split`"));
        } else if (!matched
                && items.stream().map(Cells::trim).allMatch(item -> item.startsWith("\"") && item.endsWith("\""))) {
            doubts.accept(UnlocatedProblem.doubt(
                    Code.QUOTED_ITEM,
                    "the items of " + quote(text) + " keep their quotes, since none holds the separator",
                    "to take them away, set `match: '^\"?(.*?)\"?$'` on the source"));
        }
        return Cells.normalise(items);
    }

    private boolean cutsMarkup(String text) {
        return (text.indexOf('(') >= 0 || text.indexOf('[') >= 0 || text.indexOf('&') >= 0)
                && ENCLOSED.matcher(text)
                        .results()
                        .anyMatch(part -> part.group().contains(separator));
    }

    private List<String> items(String text, boolean unquotes) {
        List<String> items = new ArrayList<>();
        for (int start = 0; start <= text.length(); ) {
            Limit.LIST.check(items.size() + 1L);
            int opening = unquotes ? skipSpaces(text, start) : -1;
            int closing = text.startsWith("\"", opening) ? closingQuote(text, opening + 1) : -1;
            int end = closing < 0 ? -1 : skipSpaces(text, closing + 1);
            if (end == text.length() || text.startsWith(separator, end)) {
                items.add(text.substring(opening + 1, closing).replace("\"\"", "\""));
            } else {
                int next = text.indexOf(separator, start);
                end = next < 0 ? text.length() : next;
                items.add(text.substring(start, end));
            }
            start = end + separator.length();
        }
        return items;
    }

    private int skipSpaces(String text, int from) {
        int at = from;
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))
                && !text.startsWith(separator, at)) {
            at++;
        }
        return at;
    }

    private static int closingQuote(String text, int from) {
        int quote = text.indexOf('"', from);
        while (quote >= 0 && text.startsWith("\"\"", quote)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote;
    }

    private static boolean opensQuote(String item) {
        return item.startsWith("\"") && item.chars().filter(c -> c == '"').count() % 2 == 1;
    }
}
