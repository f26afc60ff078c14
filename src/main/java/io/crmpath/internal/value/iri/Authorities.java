package io.crmpath.internal.value.iri;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The IRIs of well-known authorities, and the other addresses under which their records are seen in a browser. */
public final class Authorities {
    /** What may follow an id in the address of a page. */
    private static final String PAGE = "(?:\\.[a-z.]+)?/?(?:[?#].*)?";

    private static final String GETTY = "vocab.getty.edu/";
    private static final String GND = "(\\d[\\dX-]*)";

    private static final String DOI = "10\\.\\d{4,}+/[^;,|]*+";

    private static final List<UrlPattern> URL_PATTERNS = List.of(
            new UrlPattern(
                    "wikidata.org/",
                    "(?:entity/|wiki/(?:Special:Entity(?:Page|Data)/|Property:|Lexeme:)?)([QPL]\\d+)" + PAGE,
                    "http://www.wikidata.org/entity/",
                    ""),
            getty("aat"),
            getty("tgn"),
            getty("ulan"),
            gettySearch("aat"),
            gettySearch("tgn"),
            gettySearch("ulan"),
            new UrlPattern("viaf.org/", "(?:[a-z]{2}/)?viaf/(\\d+)(?:[/?#].*)?", "http://viaf.org/viaf/", ""),
            new UrlPattern("d-nb.info/", "gnd/" + GND + "(?:/about.*|" + PAGE + ")", "https://d-nb.info/gnd/", ""),
            new UrlPattern("lobid.org/", "gnd/" + GND + PAGE, "https://d-nb.info/gnd/", ""),
            new UrlPattern("explore.gnd.network/", "(?:[a-z]{2}/)?gnd/" + GND + PAGE, "https://d-nb.info/gnd/", ""),
            new UrlPattern("portal.dnb.de/", ".*\\bnid(?:=|%3D)" + GND + "(?:&.*)?", "https://d-nb.info/gnd/", ""),
            new UrlPattern("geonames.org/", "(\\d+)(?:[/?#].*)?", "https://sws.geonames.org/", "/"),
            new UrlPattern(
                    "id.loc.gov/",
                    "((?:authorities|vocabulary)/[\\w-]+/[\\w-]+)(?:\\.[a-z.]+|/)?",
                    "http://id.loc.gov/",
                    ""),
            new UrlPattern("orcid.org/", "((?:\\d{4}-){3}\\d{3}[\\dX])" + PAGE, "https://orcid.org/", ""),
            new UrlPattern("isni.org/", "(?:isni/)?(\\d{15}[\\dX])" + PAGE, "https://isni.org/isni/", ""),
            new UrlPattern("ror.org/", "(0[a-z\\d]{8})" + PAGE, "https://ror.org/", ""),
            new UrlPattern("pleiades.stoa.org/", "places/(\\d+)/?", "https://pleiades.stoa.org/places/", ""),
            new UrlPattern("dbpedia.org/", "(?:page|resource)/(.+)", "http://dbpedia.org/resource/", ""));

    private static final List<String> SUBDOMAINS = List.of("www.", "sws.", "m.");

    /** Namespaces whose local names are single ids, so that a further id in the name is a second value. */
    private static final List<IdList> LISTS = List.of(
            new IdList("http://" + GETTY, "(?:aat|tgn|ulan)/", "\\d++(?:-place|-agent)?"),
            new IdList("http://www.wikidata.org/entity/", "", "[QPL]?\\d++"),
            new IdList("http://viaf.org/viaf/", "", "\\d++"),
            new IdList("https://d-nb.info/gnd/", "", "\\d++(?:-?X|-\\d(?!\\d))?+"),
            new IdList("https://sws.geonames.org/", "", "\\d++"),
            new IdList("http://id.loc.gov/authorities/", "\\w+/", "[a-z]{1,3}\\d++"),
            new IdList("https://orcid.org/", "", "(?:\\d{4}-){3}\\d{3}[\\dX]"),
            new IdList("https://isni.org/isni/", "", "\\d{15}[\\dX]"),
            new IdList("https://ror.org/", "", "0[a-z\\d]{8}"),
            new IdList("https://pleiades.stoa.org/places/", "", "\\d++"),
            new IdList("https://doi.org/", "", DOI),
            new IdList("doi:", "", DOI));

    /**
     * A namespace, with a pattern for local names that hold several ids and a pattern for local names that are not an
     * id.
     */
    private record IdList(String namespace, Pattern severalIds, Pattern notAnId) {
        IdList(String namespace, String folder, String id) {
            this(
                    namespace,
                    Pattern.compile(folder + id + "(?:%[0-9A-F]{2}|[^A-Za-z\\d?#%])*+" + id),
                    Pattern.compile(folder + "(?!" + id + ")[^/]*+"));
        }
    }

    /** The URLs of one site whose path holds an id, and the text before and after that id in the canonical IRI. */
    private record UrlPattern(String site, Pattern path, String before, String after) {
        UrlPattern(String site, String path, String before, String after) {
            this(site, Pattern.compile(path), before, after);
        }
    }

    private Authorities() {}

    private static UrlPattern getty(String vocabulary) {
        return new UrlPattern(
                GETTY,
                "(?:page/)?" + vocabulary + "/(\\d+(?:-place|-agent)?)" + PAGE,
                "http://" + GETTY + vocabulary + "/",
                "");
    }

    private static UrlPattern gettySearch(String vocabulary) {
        return new UrlPattern(
                "getty.edu/",
                "(?i)vow/" + vocabulary + "\\w+\\?.*\\bsubjectid=(\\d+)(?:[&#].*)?",
                "http://" + GETTY + vocabulary + "/",
                "");
    }

    /** The canonical IRI for a URL of a known authority. Any other text is returned unchanged. */
    public static String iriOf(String address) {
        return Objects.requireNonNullElse(canonicalIri(address), address);
    }

    /** The canonical IRI for a URL; null if the URL is canonical already, or belongs to no known authority. */
    static @Nullable String canonicalIri(String iri) {
        int site = siteStart(iri);
        if (site < 0 || isCanonical(iri)) {
            return null;
        }
        int initial = Character.toLowerCase(iri.charAt(site));
        for (int i = 0; i < URL_PATTERNS.size(); i++) {
            UrlPattern url = URL_PATTERNS.get(i);
            if (url.site.charAt(0) == initial && iri.regionMatches(true, site, url.site, 0, url.site.length())) {
                Matcher path = url.path.matcher(iri).region(site + url.site.length(), iri.length());
                if (path.matches()) {
                    String canonical = url.before + path.group(1) + url.after;
                    return canonical.equals(iri) ? null : canonical;
                }
            }
        }
        return null;
    }

    /** Whether several ids follow one namespace, as in {@code aat:300025948/300025950}. */
    static boolean listsIds(String iri) {
        for (int i = 0; i < LISTS.size(); i++) {
            IdList list = LISTS.get(i);
            if (iri.startsWith(list.namespace)) {
                return !isOneId(iri)
                        && list.severalIds
                                .matcher(iri)
                                .region(list.namespace.length(), iri.length())
                                .lookingAt();
            }
        }
        return false;
    }

    /** Whether an authority's namespace is followed by something other than one of its ids, as in {@code wd:NULL}. */
    static boolean lacksId(String iri) {
        for (int i = 0; i < LISTS.size(); i++) {
            IdList list = LISTS.get(i);
            if (iri.startsWith(list.namespace)) {
                return !isOneId(iri)
                        && list.notAnId
                                .matcher(iri)
                                .region(list.namespace.length(), iri.length())
                                .matches();
            }
        }
        return false;
    }

    /** Whether the text is an authority's namespace and clearly a single id: digits, after at most one letter. */
    static boolean isOneId(String text) {
        boolean hasCheckDigit = text.startsWith("-", text.length() - 2) && text.startsWith("https://d-nb.info/");
        int i = text.length() - (hasCheckDigit ? 3 : text.endsWith("/") ? 2 : 1);
        while (i > 1 && text.charAt(i) >= '0' && text.charAt(i) <= '9') {
            i--;
        }
        return i > 1 && (text.charAt(i) == '/' || text.charAt(i - 1) == '/') && isCanonical(text);
    }

    /** Whether the IRI lies in the namespace of an authority whose ids hold no colon. */
    static boolean owns(String iri) {
        return URL_PATTERNS.stream().anyMatch(url -> iri.startsWith(url.before) && !url.site.equals("dbpedia.org/"));
    }

    /**
     * Whether the text is an authority's namespace and a plain id. Most IRIs in records are, and need no other check.
     */
    static boolean isCanonical(String text) {
        int id = text.endsWith("/") ? text.length() - 1 : text.length();
        int after = text.length() - id;
        while (id > 0 && isPlain(text.charAt(id - 1))) {
            id--;
        }
        for (int i = 0; i < URL_PATTERNS.size(); i++) {
            UrlPattern url = URL_PATTERNS.get(i);
            if (url.before.length() == id && url.after.length() == after && text.startsWith(url.before)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPlain(char c) {
        return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '-';
    }

    private static int siteStart(String iri) {
        int host = iri.indexOf(':') + 3;
        if (!iri.regionMatches(true, 0, "http", 0, 4) || host >= iri.length()) {
            return -1;
        }
        for (int i = 0; i < SUBDOMAINS.size(); i++) {
            String subdomain = SUBDOMAINS.get(i);
            if (iri.startsWith(subdomain, host) && host + subdomain.length() < iri.length()) {
                return host + subdomain.length();
            }
        }
        return host;
    }
}
