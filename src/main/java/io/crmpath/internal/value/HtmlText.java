package io.crmpath.internal.value;

import static io.crmpath.internal.text.Words.quote;

import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeVisitor;

/** The text that a browser shows for some HTML, with a line for each block. Needs jsoup. */
public final class HtmlText {
    private static final Pattern MARKUP = Pattern.compile("<[A-Za-z/!?]");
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
    private static final String LEVEL = "0123456789+-";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋";

    private HtmlText() {}

    /** Throws an {@code IllegalArgumentException} for angle brackets that are no HTML, since their text would vanish. */
    public static String of(String html) {
        if (!MARKUP.matcher(html).find()) {
            return Parser.unescapeEntities(html, true);
        }
        if (MARKUP.matcher(html).find(html.lastIndexOf('>') + 1)) {
            throw new IllegalArgumentException("a tag is never closed; write &lt; for a < that is text");
        }
        Element body = Jsoup.parseBodyFragment(html).body();
        body.select("script, style, template, title").remove();
        Lines lines = new Lines();
        body.traverse(lines);
        return lines.text.toString().strip();
    }

    private static final class Lines implements NodeVisitor {
        final StringBuilder text = new StringBuilder();
        private int preformatted;

        @Override
        public void head(Node node, int depth) {
            if (node instanceof TextNode words) {
                add(shifted(words));
            } else if (node instanceof Element element) {
                if (!element.tag().isKnownTag()
                        && !OFFICE_TAG.matcher(element.normalName()).matches()) {
                    throw new IllegalArgumentException(
                            quote("<" + element.tagName() + ">") + " is no HTML; write &lt; for a < that is text");
                }
                preformatted += element.nameIs("pre") ? 1 : 0;
                part(element);
            }
        }

        @Override
        public void tail(Node node, int depth) {
            if (node instanceof Element element) {
                preformatted -= element.nameIs("pre") ? 1 : 0;
                part(element);
                if (element.nameIs("br")) {
                    endLine();
                }
            }
        }

        private void part(Element element) {
            if (element.nameIs("td") || element.nameIs("th")) {
                add(" ");
            } else if (BLOCKS.contains(element.normalName()) && !endsWith('\n')) {
                endLine();
            }
        }

        private void add(String words) {
            String even = preformatted > 0 ? words : SPACES.matcher(words).replaceAll(" ");
            boolean spaced = preformatted == 0 && even.startsWith(" ") && (endsWith(' ') || endsWith('\n'));
            text.append(even, spaced ? 1 : 0, even.length());
        }

        private void endLine() {
            text.setLength(text.length() - (endsWith(' ') ? 1 : 0));
            text.append('\n');
        }

        private boolean endsWith(char c) {
            return !text.isEmpty() && text.charAt(text.length() - 1) == c;
        }

        /** A raised or lowered number stays so, or ten squared would read as 102. */
        private static String shifted(TextNode words) {
            String digits = words.getWholeText();
            Element parent = words.parent();
            Element holder = parent == null ? null : parent.closest("sup, sub");
            if (holder == null || !digits.strip().chars().allMatch(c -> LEVEL.indexOf(c) >= 0)) {
                return digits;
            }
            String forms = holder.nameIs("sup") ? RAISED : LOWERED;
            for (int i = 0; i < LEVEL.length(); i++) {
                digits = digits.replace(LEVEL.charAt(i), forms.charAt(i));
            }
            return digits;
        }
    }
}
