package io.crmpath.internal.write;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shortens IRIs with prefixes, but only to names that every syntax and every parser accepts. */
public final class Abbreviations {
    private final String[] prefixes;
    private final String[] namespaces;

    public Abbreviations(Map<String, String> prefixes) {
        this.prefixes = prefixes.keySet().toArray(String[]::new);
        this.namespaces = prefixes.values().toArray(String[]::new);
    }

    /** The prefixed name, or null if there is none. */
    @Nullable
    public String of(String iri) {
        for (int i = 0; i < namespaces.length; i++) {
            if (iri.startsWith(namespaces[i]) && isName(iri, namespaces[i].length())) {
                return prefixes[i] + ":" + iri.substring(namespaces[i].length());
            }
        }
        return null;
    }

    private static boolean isName(String iri, int start) {
        for (int i = start; i < iri.length(); i++) {
            char c = iri.charAt(i);
            boolean inside = i > start && (c == '-' || (c == '.' && i + 1 < iri.length()));
            if (!inside && c != '_' && !(c < 0x80 && Character.isLetterOrDigit(c))) {
                return false;
            }
        }
        return start < iri.length();
    }
}
