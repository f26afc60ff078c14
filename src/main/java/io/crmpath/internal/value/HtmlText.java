package io.crmpath.internal.value;

import static io.crmpath.internal.base.text.MessageText.quote;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;

/** The text that a browser shows for some HTML, with a line for each block. Needs jsoup. */
public final class HtmlText {
    private static final Pattern MARKUP = Pattern.compile("<[A-Za-z/!?]");
    private static final Pattern START_TAG = Pattern.compile("<([A-Za-z][\\w:]*+)([^<>]*+)>");
    private static final Pattern END_TAG = Pattern.compile("</([A-Za-z][\\w:]*+)");
    private static final Pattern OPTIONAL_END_TAG =
            Pattern.compile("p|w?br|hr|img|li|d[dt]|t[dhr]|tbody|thead|tfoot|col|meta|link");
    private static final Pattern CELL = Pattern.compile("(?i)<t[dh]\\b");
    private static final Pattern OFFICE_TAG = Pattern.compile("[a-z]+\\d?:[a-z]+");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Set<String> BLOCKS = Set.of(
            "address",
            "article",
            "aside",
            "blockquote",
            "caption",
            "center",
            "dd",
            "details",
            "div",
            "dl",
            "dt",
            "figcaption",
            "figure",
            "footer",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6",
            "header",
            "hr",
            "li",
            "main",
            "nav",
            "ol",
            "p",
            "pre",
            "section",
            "summary",
            "table",
            "tr",
            "ul");
    private static final String BASELINE = "0123456789+-";
    private static final String SUPERSCRIPT = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String SUBSCRIPT = "₀₁₂₃₄₅₆₇₈₉₊₋";

    private HtmlText() {}

    /**
     * Converts HTML to plain text. Throws an {@code IllegalArgumentException} for angle brackets that are not HTML,
     * since their text would be lost.
     */
    public static String of(String html) {
        if (!MARKUP.matcher(html).find()) {
            return Parser.unescapeEntities(html, true);
        }
        if (MARKUP.matcher(html).find(html.lastIndexOf('>') + 1)) {
            throw new IllegalArgumentException("a tag is never closed; write &lt; for a < that is text");
        }
        checkTags(html);
        // Outside a table, the parser drops the tags of cells.
        Element body =
                Jsoup.parseBodyFragment(CELL.matcher(html).replaceAll(" $0")).body();
        body.select("script, style, template, title, [hidden], [style~=(?i)display\\s*:\\s*none]")
                .remove();
        for (Element struck : body.select("del, s, strike")) {
            if (struck.hasText()) {
                throw new IllegalArgumentException(
                        quote(struck.text()) + " is struck out, which plain text cannot show; remove it or its tags");
            }
        }
        Lines lines = new Lines();
        body.traverse(lines);
        return lines.text.toString().strip();
    }

    /**
     * Words in brackets may begin like a tag, as "title unknown" does. A real tag is closed, unless it needs no
     * closing.
     */
    private static void checkTags(String html) {
        Set<String> closed = END_TAG.matcher(html)
                .results()
                .map(tag -> tag.group(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        for (Matcher tag = START_TAG.matcher(html); tag.find(); ) {
            String name = tag.group(1).toLowerCase(Locale.ROOT);
            String rest = tag.group(2).strip();
            boolean complete = rest.endsWith("/")
                    || (OPTIONAL_END_TAG.matcher(name).matches() && (rest.isEmpty() || rest.contains("=")));
            if (!complete && !closed.contains(name)) {
                throw new IllegalArgumentException(
                        quote(tag.group()) + " is no HTML, or is never closed; write &lt; for a < that is text");
            }
        }
    }

    private static final class Lines implements NodeVisitor {
        final StringBuilder text = new StringBuilder();
        private int preformatted;

        @Override
        public void head(Node node, int depth) {
            if (node instanceof TextNode words) {
                String scriptText = scriptText(words);
                if (supOrSubAncestor(words) != null
                        && scriptText.matches("(?s)\\d.*")
                        && !text.isEmpty()
                        && Character.isDigit(text.charAt(text.length() - 1))) {
                    throw new IllegalArgumentException(
                            "the superscript or subscript " + quote(scriptText) + " would join the number before it");
                }
                add(scriptText);
            } else if (node instanceof Element element) {
                if (!element.tag().isKnownTag()
                        && !OFFICE_TAG.matcher(element.normalName()).matches()) {
                    throw new IllegalArgumentException(
                            quote("<" + element.tagName() + ">") + " is no HTML; write &lt; for a < that is text");
                }
                preformatted += element.nameIs("pre") ? 1 : 0;
                addSeparator(element);
            }
        }

        @Override
        public void tail(Node node, int depth) {
            if (node instanceof Element element) {
                preformatted -= element.nameIs("pre") ? 1 : 0;
                addSeparator(element);
                if (element.nameIs("br")) {
                    endLine();
                }
            }
        }

        private void addSeparator(Element element) {
            if (element.nameIs("td") || element.nameIs("th")) {
                add(" ");
            } else if (BLOCKS.contains(element.normalName()) && !endsWith('\n')) {
                endLine();
            }
        }

        private void add(String words) {
            String collapsed = preformatted > 0 ? words : SPACES.matcher(words).replaceAll(" ");
            boolean spaced = preformatted == 0 && collapsed.startsWith(" ") && (endsWith(' ') || endsWith('\n'));
            text.append(collapsed, spaced ? 1 : 0, collapsed.length());
        }

        private void endLine() {
            text.setLength(text.length() - (endsWith(' ') ? 1 : 0));
            text.append('\n');
        }

        private boolean endsWith(char c) {
            return !text.isEmpty() && text.charAt(text.length() - 1) == c;
        }

        private static @Nullable Element supOrSubAncestor(TextNode words) {
            Element parent = words.parent();
            return parent == null ? null : parent.closest("sup, sub");
        }

        /**
         * Converts a number in {@code sup} or {@code sub} to superscript or subscript digits; otherwise ten squared
         * would read as 102.
         */
        private static String scriptText(TextNode words) {
            String digits = words.getWholeText();

            Element ancestor = supOrSubAncestor(words);
            if (ancestor == null || !digits.strip().chars().allMatch(c -> BASELINE.indexOf(c) >= 0)) {
                return digits;
            }
            String forms = ancestor.nameIs("sup") ? SUPERSCRIPT : SUBSCRIPT;
            for (int i = 0; i < BASELINE.length(); i++) {
                digits = digits.replace(BASELINE.charAt(i), forms.charAt(i));
            }
            return digits;
        }
    }
}
