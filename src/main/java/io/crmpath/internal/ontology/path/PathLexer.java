package io.crmpath.internal.ontology.path;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.internal.ontology.path.PathToken.Kind;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the text of a cell into tokens, normalising the variants of arrows, quotes and path separators. */
final class PathLexer {
    private static final Pattern ARROW = Pattern.compile("[-–—]{1,3}[>→]|[→⟶➔➝⇒]");
    private static final Pattern BREAK = Pattern.compile("(?i)<br ?/?>|[\\r\\n•]");
    private static final String OPENING_QUOTES = "\"'“‘";
    private static final String CLOSING_QUOTES = "\"'”’";

    private final String text;
    private final Matcher arrow;
    private final Matcher pathBreak;
    private int at;

    PathLexer(String text) {
        this.text = text;
        this.arrow = ARROW.matcher(text);
        this.pathBreak = BREAK.matcher(text);
    }

    PathToken next() {
        skipSpaces();
        int start = at;
        if (at == text.length()) {
            return new PathToken(Kind.END, "", start);
        }
        if (isAhead(arrow)) {
            return take(Kind.ARROW, arrow.end());
        }
        if (isAhead(pathBreak)) {
            return take(Kind.BREAK, pathBreak.end());
        }
        char c = text.charAt(at);
        if (c == '/') {
            return take(Kind.SLASH, at + 1);
        }
        if (c == '[' || c == '{') {
            return bracketed(c == '[' ? ']' : '}');
        }
        if (isQuote()) {
            return new PathToken(Kind.CONSTANT, quoted(), start);
        }
        if (!Character.isLetterOrDigit(c)) {
            throw new PathSyntaxException(
                    at,
                    quote(Character.toString(text.codePointAt(at))) + " has no meaning here",
                    "join properties and classes with arrows, as in ->P1->E42[8_1]->P190->rdf:literal");
        }
        String name = name();
        if (name.endsWith("-")) {
            throw new PathSyntaxException(
                    at - 1, quote(name) + " ends in a hyphen", "remove it, and write an arrow as -> or -->");
        }
        return new PathToken(Kind.NAME, name, start);
    }

    private PathToken bracketed(char closing) {
        int start = at++;
        skipSpaces();
        boolean constant = isQuote();
        String content = constant ? quoted() : name();
        skipSpaces();
        if (at == text.length() || text.charAt(at) != closing) {
            throw new PathSyntaxException(
                    at,
                    quote(text.substring(start, at).strip()) + " is not closed",
                    "add " + closing + " here; a label is one word, and a constant stands in quotes");
        }
        at++;
        if (content.isEmpty()) {
            throw new PathSyntaxException(
                    start, "the brackets are empty", "write a label, as in E42[8_1], or remove them");
        }
        return new PathToken(constant || closing == '}' ? Kind.CONSTANT : Kind.LABEL, content, start);
    }

    private String quoted() {
        int start = at;
        int end = text.indexOf(CLOSING_QUOTES.charAt(OPENING_QUOTES.indexOf(text.charAt(start))), start + 1);
        if (end < 0) {
            throw new PathSyntaxException(start, "this quote is never closed", "close it, as in E55[\"Floruit\"]");
        }
        String content = text.substring(start + 1, end).strip();
        if (content.isEmpty() || (content.contains("\"") && content.contains("'"))) {
            throw new PathSyntaxException(
                    start,
                    "a constant must hold text, and at most one kind of quote",
                    "write it as in E55[\"Floruit\"]");
        }
        at = end + 1;
        return content;
    }

    /** A hyphen belongs to a name, as in E52_Time-Span, unless it starts an arrow. */
    private String name() {
        int start = at;
        while (at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at)) || "_.:-".indexOf(text.charAt(at)) >= 0)
                && !isAhead(arrow)) {
            at++;
        }
        return text.substring(start, at);
    }

    private PathToken take(Kind kind, int end) {
        PathToken token = new PathToken(kind, text.substring(at, end), at);
        at = end;
        return token;
    }

    private boolean isAhead(Matcher matcher) {
        return matcher.region(at, text.length()).lookingAt();
    }

    private boolean isQuote() {
        return at < text.length() && OPENING_QUOTES.indexOf(text.charAt(at)) >= 0;
    }

    private void skipSpaces() {
        while (at < text.length() && (text.charAt(at) == '\t' || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
    }
}
