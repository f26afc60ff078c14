package io.crmpath.internal.iri;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.cell.Cells;
import io.crmpath.internal.problem.UnlocatedProblem;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises IRIs in values, and mints them for ids and concept labels. docs/iris.md states the promise. */
public final class Iris {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private final String base;
    private final Map<String, String> prefixes;

    public Iris(String base, Map<String, String> prefixes) {
        this.base = checkedBase(base);
        this.prefixes = Map.copyOf(prefixes);
    }

    public static String checkedBase(String base) {
        if (!IriSyntax.isAbsolute(base) || "/#:".indexOf(base.charAt(base.length() - 1)) < 0) {
            throw new UnlocatedProblem(
                    Code.BAD_BASE,
                    quote(base) + " cannot be a base IRI",
                    "give an absolute IRI that ends in /, such as https://example.org/");
        }
        return IriSyntax.checked(base);
    }

    public String base() {
        return base;
    }

    /** The IRI that the text is or abbreviates, or null if it is something else. */
    public @Nullable String recognise(String text) {
        int colon = text.indexOf(':');
        if (colon < 0) {
            return null;
        }
        if (IriSyntax.isAbsolute(text)) {
            return IriSyntax.checked(text);
        }
        if (text.startsWith("<") && text.endsWith(">") && IriSyntax.isAbsolute(text.substring(1))) {
            return IriSyntax.checked(text.substring(1, text.length() - 1));
        }
        String namespace = prefixes.get(text.substring(0, colon).toLowerCase(Locale.ROOT));
        return namespace == null ? null : IriSyntax.checked(namespace + checkedName(text, colon));
    }

    /** The IRI of an entity that is given by IRI or by id. */
    public String entity(String segment, String id) {
        String iri = recognise(id);
        return iri == null ? mint(segment, nfc(id)) : iri;
    }

    /** The id that {@link #entity} turns into this IRI: a local one if there is one, otherwise the IRI itself. */
    public String idOf(String segment, String iri) {
        String start = base + segment + "/";
        return !iri.startsWith(start)
                ? iri
                : IriSyntax.decodeId(iri.substring(start.length()))
                        .filter(this::isLocal)
                        .orElse(iri);
    }

    /** What the IRIs of an entity's inner nodes start with. It lies under the base even if the entity does not. */
    public String stem(String segment, String id, String entity) {
        boolean minted = id.indexOf(':') < 0 || !idOf(segment, entity).equals(entity);
        return minted ? entity : mint(segment, entity);
    }

    /** The concept of a class that has this label, whatever its case and spacing. */
    public String concept(String kind, String label) {
        String folded = SPACES.matcher(nfc(label))
                .replaceAll(" ")
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        return mint("concept/" + kind, nfc(folded));
    }

    /** Whether the text, given as a value, is taken as it is: as an id or a label. */
    public boolean isLocal(String text) {
        try {
            return recognise(text) == null && Cells.trim(text).equals(text);
        } catch (UnlocatedProblem problem) {
            return false;
        }
    }

    public boolean abbreviates(String prefixed, String iri) {
        int colon = prefixed.indexOf(':');
        return iri.equals(prefixes.get(prefixed.substring(0, colon)) + prefixed.substring(colon + 1));
    }

    private String mint(String segment, String id) {
        return base + segment + "/" + IriSyntax.encodeId(id);
    }

    private static String checkedName(String text, int colon) {
        if (colon + 1 == text.length()) {
            throw new UnlocatedProblem(
                    Code.BAD_IRI,
                    quote(text) + " is a prefix with nothing after it",
                    "add the rest, as in aat:300404670, or leave the value out");
        }
        return text.substring(colon + 1);
    }

    private static String nfc(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }
}
