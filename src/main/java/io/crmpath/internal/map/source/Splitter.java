package io.crmpath.internal.map.source;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.TextCell;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits a cell into items. Double quotes around items are syntax only if some of them enclose a delimiter, as in
 * {@code "a;b";c}. In any other cell they are text, as in a title.
 *
 * @param hasMatch whether the source has a {@code match}, which then decides whether such quotes are kept
 */
record Splitter(String delimiter, boolean hasMatch) {
    private static final Pattern ENCLOSED = Pattern.compile(
            "\\([^()]*+\\)|\\[[^\\[\\]]*+]|&(?:#x?\\p{XDigit}++|amp|lt|gt|quot|apos|nbsp|[A-Za-z](?:uml|acute|grave|circ|cedil|tilde));");

    /** The items, normalised as by {@link Cells#normalise}. */
    @Nullable
    Cell split(TextCell cell, Consumer<UnlocatedProblem> warnings) {
        String text = cell.text();
        if (!text.contains(delimiter)) {
            return Cells.normalise(cell);
        }
        if (text.indexOf('"') < 0 && splitsInsideMarkup(text)) {
            warnings.accept(UnlocatedProblem.warning(
                    Code.QUOTED_ITEM,
                    quote(text) + " is split inside brackets or a character reference",
                    "to keep the item whole, put double quotes around it, or choose another `split`"));
        }
        if (text.indexOf('"') < 0
                && text.indexOf('“') >= 0
                && items(text, false).stream().map(Cells::trim).anyMatch(item -> item.matches("[“„][^“”]*"))) {
            warnings.accept(UnlocatedProblem.warning(
                    Code.QUOTED_ITEM,
                    quote(text) + " is split inside curly quotes",
                    "to keep the item whole, put straight double quotes around it, or choose another `split`"));
        }
        if (text.indexOf('"') < 0 || delimiter.indexOf('"') >= 0) {
            return Cells.normalise(ListCell.ofTexts(items(text, false)));
        }
        List<String> unquoted = items(text, true);
        if (unquoted.stream().anyMatch(item -> item.contains(delimiter))) {
            return Cells.normalise(unquoted.size() == 1 ? new TextCell(unquoted.get(0)) : ListCell.ofTexts(unquoted));
        }
        List<String> items = items(text, false);
        if (items.stream().map(Cells::trim).anyMatch(Splitter::opensQuote)) {
            warnings.accept(
                    UnlocatedProblem.warning(
                            Code.QUOTED_ITEM,
                            quote(text) + " is split inside an item whose opening quote is never closed",
                            "to keep the item whole, put quotes around all of it and double those inside, or choose another `split`"));
        } else if (!hasMatch
                && items.stream().map(Cells::trim).allMatch(item -> item.startsWith("\"") && item.endsWith("\""))) {
            warnings.accept(UnlocatedProblem.warning(
                    Code.QUOTED_ITEM,
                    "the items of " + quote(text) + " keep their quotes, since no item contains the delimiter",
                    "to remove the quotes, set `match: '^\"?(.*?)\"?$'` on the source"));
        }
        return Cells.normalise(ListCell.ofTexts(items));
    }

    private boolean splitsInsideMarkup(String text) {
        return (text.indexOf('(') >= 0 || text.indexOf('[') >= 0 || text.indexOf('&') >= 0)
                && ENCLOSED.matcher(text)
                        .results()
                        .anyMatch(part -> part.group().contains(delimiter));
    }

    private List<String> items(String text, boolean unquotes) {
        List<String> items = new ArrayList<>();
        for (int start = 0; start <= text.length(); ) {
            Limit.LIST.check(items.size() + 1L);
            int opening = unquotes ? skipSpaces(text, start) : -1;
            int closing = text.startsWith("\"", opening) ? closingQuote(text, opening + 1) : -1;
            int end = closing < 0 ? -1 : skipSpaces(text, closing + 1);
            if (end == text.length() || text.startsWith(delimiter, end)) {
                items.add(text.substring(opening + 1, closing).replace("\"\"", "\""));
            } else {
                int next = text.indexOf(delimiter, start);
                end = next < 0 ? text.length() : next;
                items.add(text.substring(start, end));
            }
            start = end + delimiter.length();
        }
        return items;
    }

    private int skipSpaces(String text, int from) {
        int at = from;
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))
                && !text.startsWith(delimiter, at)) {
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
