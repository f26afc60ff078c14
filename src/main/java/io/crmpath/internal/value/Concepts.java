package io.crmpath.internal.value;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.BoundedCache;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.InvisibleChars;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.ontology.TermTable;
import io.crmpath.internal.value.iri.IriSyntax;
import io.crmpath.internal.value.iri.Iris;
import io.crmpath.internal.value.iri.WebAddresses;
import io.crmpath.ontology.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the concepts of one class: by IRI, by a name that the AAT tables know, or by label. */
public final class Concepts {
    private static final Pattern LOOKS_LIKE_ID =
            Pattern.compile("(?:3\\d{8}|Q\\d+)(?:\\W+Q?\\d{2,}|\\W+Q\\d){0,50}|[A-Za-z]+:\\S*\\d\\S*|www\\.\\S+");

    private static final int MAX_CACHED_LENGTH = 100;

    private final Iris iris;
    private final String kind;
    private final Map<String, String> irisByName;

    /** A column of concepts repeats a few values, and a cache lookup costs less than parsing. */
    private final BoundedCache<String, Value> cache = new BoundedCache<>();

    /** The tables are loaded when first needed. */
    private static final class Aat {
        static final Map<String, String> FIRST_NAMES = new HashMap<>();
        static final Map<String, String> LANGUAGES = read("languages");
        static final Map<String, String> UNITS = read("units");

        private static Map<String, String> read(String table) {
            Map<String, String> iris = new HashMap<>();
            for (List<String> row : Stream.of(table, table + "-additions")
                    .flatMap(name -> TermTable.read(name).stream())
                    .toList()) {
                FIRST_NAMES.putIfAbsent(Namespaces.AAT + row.get(0), row.get(1));
                row.subList(1, row.size())
                        .forEach(name -> iris.put(name.toLowerCase(Locale.ROOT), Namespaces.AAT + row.get(0)));
            }
            return Map.copyOf(iris);
        }
    }

    public Concepts(Term type, Iris iris) {
        this.iris = iris;
        this.kind = IriSyntax.encodeId(Slug.of(type.words(), "-"));
        this.irisByName = switch (type.code()) {
            case "E56" -> Aat.LANGUAGES;
            case "E58" -> Aat.UNITS;
            default -> Map.of();
        };
    }

    /** Reads a concept. A value that raises a warning is not cached, so that every use of it is reported. */
    public Value read(String given, Consumer<UnlocatedProblem> warnings) {
        String text = InvisibleChars.strip(given);
        Value value = cache.get(text);
        if (value != null) {
            return value;
        }
        String iri = iris.recognise(text);
        UnlocatedProblem warning = iris.warningFor(text, iri, false);
        if (iri == null) {
            iri = irisByName.get(text.toLowerCase(Locale.ROOT));
        }
        if (warning == null) {
            warning = iri == null ? warningForLabel(text) : Texts.warningFor(iri);
        }
        if (warning != null) {
            warnings.accept(warning);
        }
        value = iri == null ? Value.labelled(iris.concept(kind, text), text) : Value.iri(iri);
        if (warning == null && text.length() <= MAX_CACHED_LENGTH) {
            cache.put(text, value.preEncoded());
        }
        return value;
    }

    private @Nullable UnlocatedProblem warningForLabel(String label) {
        if (!irisByName.isEmpty()) {
            return UnlocatedProblem.warning(
                    Code.UNLISTED_CONCEPT,
                    quote(label) + " is not a known " + kind.replace('-', ' ')
                            + ", so it becomes a concept of your own",
                    "to link to the AAT instead, give an ISO 639-1 code, an English name or an IRI, if need be through `transform: language` or a `lookup`");
        }
        if (LOOKS_LIKE_ID.matcher(label).matches() || WebAddresses.resembles(label)) {
            return UnlocatedProblem.warning(
                    Code.ID_AS_LABEL,
                    quote(label) + " looks like an id, but is taken as the label of a concept of your own",
                    "give an IRI or a known prefix, as in aat:300404670, if need be through a `template`");
        }
        return Texts.warningFor(label);
    }

    /** The IRI of the AAT language with this lower-case ISO 639-1 code or English name. */
    static @Nullable String language(String name) {
        return Aat.LANGUAGES.get(name);
    }

    /** The code or name of a known language or unit, the prefixed name of any other AAT concept, or else the IRI. */
    public String textOf(String iri) {
        if (!iri.startsWith(Namespaces.AAT)) {
            return iri;
        }
        String name = irisByName.isEmpty() ? null : Aat.FIRST_NAMES.get(iri);
        String prefixed = "aat:" + iri.substring(Namespaces.AAT.length());
        return name != null && irisByName.containsKey(name) ? name : iris.abbreviates(prefixed, iri) ? prefixed : iri;
    }

    /** Whether {@link #read} mints this IRI from this label. */
    public boolean mints(String label, String iri) {
        return iris.isLocal(label)
                && !irisByName.containsKey(label.toLowerCase(Locale.ROOT))
                && iris.concept(kind, label).equals(iri);
    }
}
