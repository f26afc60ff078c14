package io.crmpath.internal.author.importer.page;

import io.crmpath.internal.ontology.ForeignTerms;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.ontology.Term;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Strips markup from a published path, and converts other publishers' notations to crmpath's. None of these changes is
 * reported as a typo.
 */
public final class Notation {
    private static final Pattern LINK = Pattern.compile("\\[([^\\[\\]]+)]\\((?:https?:|[/#.])[^()\\s]*\\)");
    private static final Pattern TAG =
            Pattern.compile("(?i)</?(?:span|a|b|i|em|strong|code|u|tt|p|div|font)(?:\\s[^<>]*)?>");
    private static final Pattern EMPHASIS =
            Pattern.compile("[*`]+|(?<![\\w\\]])_{1,2}(?=[A-Za-z])|(?<=[\\w\\]])_{1,2}(?=\\s|$|-+>|→)");
    private static final Pattern IRI =
            Pattern.compile("<?(https?://[^\\s<>\"'\\[\\]→]*?[/#][\\w.-]*\\w)(?:(?<!-)>|(?=\\s|$|-+>|→|\\[))");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|“[^”]*”|'[^']*'");

    private Notation() {}

    public static String plain(String cell) {
        String text = StringEscapeUtils.unescapeHtml4(cell.replace("\\n", "\n").replace("&apos;", "'"));
        text = LINK.matcher(text.replaceAll("\\\\(?=\\p{Punct})", "")).replaceAll("$1");
        return outsideQuotes(
                TAG.matcher(text).replaceAll(""),
                part -> IRI.matcher(EMPHASIS.matcher(part).replaceAll(""))
                        .replaceAll(
                                iri -> Matcher.quoteReplacement(ForeignTerms.current(iri.group(1), Ontology.bundled())
                                        .map(Term::toString)
                                        .orElse(iri.group())))
                        .replaceAll("(?i)^\\s*<any[^<>]*>", "E1")
                        .replaceAll("=+>|[⟶⇒➔➝]", "->")
                        .replaceAll("\\s*\\+\\s*", "/"));
    }

    private static String outsideQuotes(String text, UnaryOperator<String> change) {
        StringBuilder changed = new StringBuilder();
        int end = 0;
        for (Matcher quoted = QUOTED.matcher(text); quoted.find(); end = quoted.end()) {
            changed.append(change.apply(text.substring(end, quoted.start()))).append(quoted.group());
        }
        return changed.append(change.apply(text.substring(end))).toString();
    }
}
