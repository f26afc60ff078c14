package io.crmpath.internal.html;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collection;

/** Builds HTML in which text can only ever be text. */
public record Html(String markup) {

    public static Html text(String text) {
        return new Html(escape(text));
    }

    /** An element. Its tag and attributes are the caller's own; children that are not {@code Html} are escaped. */
    public static Html tag(String tagAndAttributes, Object... children) {
        return new Html("<" + tagAndAttributes + ">" + join(children).markup + "</"
                + tagAndAttributes.split(" ", 2)[0] + ">");
    }

    public static Html link(String target, String text) {
        return tag("a href=\"" + escape(target) + "\"", text);
    }

    public static Html join(Object... parts) {
        return new Html(Arrays.stream(parts)
                .map(part -> part instanceof Html html
                        ? html
                        : part instanceof Collection<?> several ? join(several.toArray()) : text(part.toString()))
                .map(Html::markup)
                .collect(joining()));
    }

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
