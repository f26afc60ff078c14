package io.crmpath.internal.value.iri;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.InvisibleChars;
import io.crmpath.internal.base.text.Nfc;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.value.cell.Cells;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognises IRIs in values, and mints them for ids and concept labels. docs/records.md states the compatibility
 * promise.
 */
public final class Iris {
    private static final Pattern ROUNDED = Pattern.compile("\\d(?:[.,]\\d+)?[Ee]\\+\\d+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final String SPLIT = "set `split` in the mapping to their delimiter, or " + Remedy.SPLIT;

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
        // A base such as urn:uuid: is well-formed, but the IRIs minted under it are not.
        IriSyntax.checked(IriSyntax.wellFormed(base) + "segment/id");
        return base;
    }

    public String base() {
        return base;
    }

    /** The IRI that the text is or abbreviates, or null if it is something else. */
    public @Nullable String recognise(String given) {
        if (given.indexOf(':') < 0) {
            return null;
        }
        if (Authorities.isCanonical(given)) {
            return given;
        }
        String text = unwrap(given);
        String iri = expand(text);
        if (iri == null) {
            return null;
        }
        IriSyntax.wellFormed(iri);
        SecondIri second = SecondIri.in(text, iri, prefixes.keySet());
        if (second != null && second.certain()) {
            throw new UnlocatedProblem(Code.BAD_IRI, quote(text) + " holds several IRIs", SPLIT);
        }
        return IriSyntax.checkedByParsers(iri);
    }

    /**
     * A warning about a value that names a node, or null.
     *
     * @param iri what {@link #recognise} gives for the text
     * @param page whether the node is a document, for which the address of a web page is right
     */
    public @Nullable UnlocatedProblem warningFor(String given, @Nullable String iri, boolean page) {
        String text = unwrap(given);
        int invisible = InvisibleChars.firstIn(text);
        if (invisible >= 0) {
            return UnlocatedProblem.warning(
                    Code.DOUBTFUL_IRI,
                    quote(text) + " holds the invisible character " + String.format(Locale.ROOT, "U+%04X", invisible)
                            + ", so it is not what it looks like",
                    "remove the character, unless every mention has it");
        }
        if (iri == null) {
            return given.indexOf(':') >= 0 && SecondIri.count(given, prefixes.keySet()) > 1
                    ? UnlocatedProblem.warning(
                            Code.DOUBTFUL_IRI,
                            quote(given) + " is taken as one id or label, but holds several IRIs",
                            SPLIT + ", and strip the text around them with `match`")
                    : null;
        }
        if (WebAddresses.hasMistypedScheme(iri)) {
            return UnlocatedProblem.warning(
                    Code.DOUBTFUL_IRI,
                    quote(text) + " is written as given, but its scheme looks like a mistyped http or https",
                    "correct the scheme");
        }
        SecondIri second = SecondIri.in(text, iri, prefixes.keySet());
        if (second != null) {
            return UnlocatedProblem.warning(
                    Code.DOUBTFUL_IRI,
                    quote(text) + " is taken as one IRI, but " + quote(text.substring(second.start()))
                            + " may be a second",
                    "if so, " + SPLIT);
        }
        if (Authorities.listsIds(iri)) {
            return UnlocatedProblem.warning(
                    Code.DOUBTFUL_IRI, quote(text) + " is taken as one IRI, but ends in several ids", SPLIT);
        }
        if (Authorities.lacksId(iri)) {
            return UnlocatedProblem.warning(
                    Code.DOUBTFUL_IRI,
                    quote(text) + " is written as given, but does not end in an id of that authority",
                    "correct it; if it stands for no value, name it under `missing`");
        }
        String canonical = page ? null : Authorities.canonicalIri(iri);
        return canonical == null
                ? null
                : UnlocatedProblem.warning(
                        Code.AUTHORITY_ADDRESS,
                        quote(iri) + " is written as given, but the authority's IRI is " + canonical,
                        "give that IRI, so that it joins other people's data; in a mapping, set `transform: authority`");
    }

    /** A warning about an id or IRI that {@link #entity} has accepted, or null. */
    public @Nullable UnlocatedProblem warningForEntity(String id, String entity, boolean page) {
        if (id.equals(entity) && Authorities.isOneId(id)) {
            return null;
        }
        if (id.indexOf(':') >= 0 && expand(unwrap(id)) != null) {
            return warningFor(id, entity, page);
        }
        // Only an id with an encoded character can hold an invisible one, a colon or a slash.
        boolean encoded = entity.indexOf('%') >= 0;
        UnlocatedProblem warning = encoded ? warningFor(id, null, page) : null;
        if (warning == null && encoded && ROUNDED.matcher(id).matches()) {
            return UnlocatedProblem.warning(
                    Code.DOUBTFUL_IRI,
                    quote(id) + " is taken as a local id, but looks like a long number that a spreadsheet has rounded",
                    "export the column again, as text");
        }
        if (warning != null || !(encoded || WebAddresses.startsWithWww(id)) || !WebAddresses.resembles(unwrap(id))) {
            return warning;
        }
        return UnlocatedProblem.warning(
                Code.DOUBTFUL_IRI,
                quote(id) + " is taken as a local id, but looks like a web address",
                "if it is one, write it in full, with http:// or https://, if need be through a `template`");
    }

    /** The text without invisible characters at its ends, and without the angle brackets around an IRI. */
    private static String unwrap(String given) {
        String text = InvisibleChars.strip(given);
        if (text.startsWith("<") && text.endsWith(">")) {
            String inner = InvisibleChars.strip(text.substring(1, text.length() - 1));
            return IriSyntax.isAbsolute(inner) || GeoUri.parse(inner) != null ? inner : text;
        }
        return text;
    }

    private @Nullable String expand(String text) {
        if (IriSyntax.isAbsolute(text)) {
            return text;
        }
        int colon = text.indexOf(':');
        String prefix = text.substring(0, colon).toLowerCase(Locale.ROOT);
        if (prefix.equals(GeoUri.SCHEME) && GeoUri.parse(text) != null) {
            return text;
        }
        String namespace = prefixes.get(prefix);
        if (namespace == null) {
            return null;
        }
        String name = checkedName(text, colon);
        if (namespace.equals(Namespaces.GEO) && !Character.isLetter(name.charAt(0))) {
            throw GeoUri.malformed(text);
        }
        return namespace + name;
    }

    /** The IRI of an entity that is given by IRI or by id. */
    public String entity(String segment, String id) {
        String iri = recognise(id);
        return iri == null ? mint(segment, Nfc.of(InvisibleChars.strip(id))) : iri;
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

    /**
     * The common prefix of the IRIs of an entity's inner nodes. It is under the base even if the entity's IRI is not.
     */
    public String stem(String segment, String id, String entity) {
        boolean minted = id.indexOf(':') < 0 || !idOf(segment, entity).equals(entity);
        return minted ? entity : mint(segment, entity);
    }

    /** Mints the IRI of the concept with this class and label, ignoring the label's case and spacing. */
    public String concept(String kind, String label) {
        String folded = SPACES.matcher(Nfc.of(label))
                .replaceAll(" ")
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        return mint("concept/" + kind, Nfc.of(folded));
    }

    /** Whether the text, given as a value, is taken as it is: as an id or a label. */
    public boolean isLocal(String text) {
        try {
            return recognise(text) == null
                    && InvisibleChars.strip(Cells.trim(text)).equals(text);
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
}
