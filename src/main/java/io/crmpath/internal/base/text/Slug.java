package io.crmpath.internal.base.text;

import java.text.Normalizer;

/** Makes part of an IRI from a name. Users store those IRIs, so the result for a name can never change. */
public final class Slug {
    private Slug() {}

    /** The words of a name in lower case, joined by the separator: {@code Time-Span} gives {@code time-span}. */
    public static String of(String name, String separator) {
        StringBuilder slug = new StringBuilder();
        boolean gap = false;
        for (int c :
                Normalizer.normalize(name, Normalizer.Form.NFC).codePoints().toArray()) {
            if (Character.isLetterOrDigit(c)) {
                slug.append(gap && !slug.isEmpty() ? separator : "").appendCodePoint(Character.toLowerCase(c));
            }
            gap = !Character.isLetterOrDigit(c);
        }
        return slug.toString();
    }
}
