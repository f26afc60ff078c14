package io.crmpath.internal.base.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;

/** Builds HTML, escaping all text so that it cannot inject markup. */
public record Html(String markup) {

    public static Html text(String text) {
        return new Html(escape(text));
    }

    /**
     * An element. The tag and attributes are trusted and not escaped; children that are not {@code Html} are escaped.
     */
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

    /** A complete page whose Content Security Policy blocks all external resources. */
    public static String page(String title, String style, boolean hasScript, Html body) {
        return """
  <!DOCTYPE html>
  <html lang="en"><head><meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'%s">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>%s</title>
  <style>%s</style></head>
  %s</html>
  """.formatted(hasScript ? "; script-src 'unsafe-inline'" : "", escape(title), style, body.markup);
    }

    /** Reads a style sheet or script from the package of the given class. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
