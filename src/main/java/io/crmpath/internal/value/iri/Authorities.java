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

    private static final List<Form> FORMS = List.of(
            new Form(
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
            new Form("viaf.org/", "(?:[a-z]{2}/)?viaf/(\\d+)(?:[/?#].*)?", "http://viaf.org/viaf/", ""),
            new Form("d-nb.info/", "gnd/" + GND + "(?:/about.*|" + PAGE + ")", "https://d-nb.info/gnd/", ""),
            new Form("lobid.org/", "gnd/" + GND + PAGE, "https://d-nb.info/gnd/", ""),
            new Form("explore.gnd.network/", "(?:[a-z]{2}/)?gnd/" + GND + PAGE, "https://d-nb.info/gnd/", ""),
            new Form("portal.dnb.de/", ".*\\bnid(?:=|%3D)" + GND + "(?:&.*)?", "https://d-nb.info/gnd/", ""),
            new Form("geonames.org/", "(\\d+)(?:[/?#].*)?", "https://sws.geonames.org/", "/"),
            new Form(
                    "id.loc.gov/",
                    "((?:authorities|vocabulary)/[\\w-]+/[\\w-]+)(?:\\.[a-z.]+|/)?",
                    "http://id.loc.gov/",
                    ""),
            new Form("orcid.org/", "((?:\\d{4}-){3}\\d{3}[\\dX])" + PAGE, "https://orcid.org/", ""),
            new Form("isni.org/", "(?:isni/)?(\\d{15}[\\dX])" + PAGE, "https://isni.org/isni/", ""),
            new Form("ror.org/", "(0[a-z\\d]{8})" + PAGE, "https://ror.org/", ""),
            new Form("pleiades.stoa.org/", "places/(\\d+)/?", "https://pleiades.stoa.org/places/", ""),
            new Form("dbpedia.org/", "(?:page|resource)/(.+)", "http://dbpedia.org/resource/", ""));

    private static final List<String> SUBDOMAINS = List.of("www.", "sws.", "m.");

    /** Namespaces in which a name is one id, so that another id after it is a second value. */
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

    /** A namespace, and the forms of a name in it that goes on after its id with another, and of one that is no id. */
    private record IdList(String namespace, Pattern name, Pattern other) {
        IdList(String namespace, String folder, String id) {
            this(
                    namespace,
                    Pattern.compile(folder + id + "(?:%[0-9A-F]{2}|[^A-Za-z\\d?#%])*+" + id),
                    Pattern.compile(folder + "(?!" + id + ")[^/]*+"));
        }
    }

    /** The addresses at one site whose path has an id, and what stands around that id in the IRI. */
    private record Form(String site, Pattern path, String before, String after) {
        Form(String site, String path, String before, String after) {
            this(site, Pattern.compile(path), before, after);
        }
    }

    private Authorities() {}

    private static Form getty(String vocabulary) {
        return new Form(
                GETTY,
                "(?:page/)?" + vocabulary + "/(\\d+(?:-place|-agent)?)" + PAGE,
                "http://" + GETTY + vocabulary + "/",
                "");
    }

    private static Form gettySearch(String vocabulary) {
        return new Form(
                "getty.edu/",
                "(?i)vow/" + vocabulary + "\\w+\\?.*\\bsubjectid=(\\d+)(?:[&#].*)?",
                "http://" + GETTY + vocabulary + "/",
                "");
    }

    /** The IRI that a known authority gives to what this address shows. Any other text stays as it is. */
    public static String iriOf(String address) {
        return Objects.requireNonNullElse(properIri(address), address);
    }

    /** The IRI that the authority gives to what this address shows; null if it is that IRI, or of no known authority. */
    static @Nullable String properIri(String iri) {
        int site = siteStart(iri);
        if (site < 0 || isProper(iri)) {
            return null;
        }
        int initial = Character.toLowerCase(iri.charAt(site));
        for (int i = 0; i < FORMS.size(); i++) {
            Form form = FORMS.get(i);
            if (form.site.charAt(0) == initial && iri.regionMatches(true, site, form.site, 0, form.site.length())) {
                Matcher path = form.path.matcher(iri).region(site + form.site.length(), iri.length());
                if (path.matches()) {
                    String proper = form.before + path.group(1) + form.after;
                    return proper.equals(iri) ? null : proper;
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
                        && list.name
                                .matcher(iri)
                                .region(list.namespace.length(), iri.length())
                                .lookingAt();
            }
        }
        return false;
    }

    /** Whether an authority's namespace is followed by no id of its, as in {@code wd:NULL}. */
    static boolean lacksId(String iri) {
        for (int i = 0; i < LISTS.size(); i++) {
            IdList list = LISTS.get(i);
            if (iri.startsWith(list.namespace)) {
                return !isOneId(iri)
                        && list.other
                                .matcher(iri)
                                .region(list.namespace.length(), iri.length())
                                .matches();
            }
        }
        return false;
    }

    /** Whether the text is an authority's namespace and an id that is plainly one: digits, after at most one letter. */
    static boolean isOneId(String text) {
        boolean hasCheckDigit = text.startsWith("-", text.length() - 2) && text.startsWith("https://d-nb.info/");
        int i = text.length() - (hasCheckDigit ? 3 : text.endsWith("/") ? 2 : 1);
        while (i > 1 && text.charAt(i) >= '0' && text.charAt(i) <= '9') {
            i--;
        }
        return i > 1 && (text.charAt(i) == '/' || text.charAt(i - 1) == '/') && isProper(text);
    }

    /** Whether the IRI lies in the namespace of an authority whose ids hold no colon. */
    static boolean owns(String iri) {
        return FORMS.stream().anyMatch(form -> iri.startsWith(form.before) && !form.site.equals("dbpedia.org/"));
    }

    /** Whether the text is an authority's namespace and a plain id. Most IRIs in records are, and need no other check. */
    static boolean isProper(String text) {
        int id = text.endsWith("/") ? text.length() - 1 : text.length();
        int after = text.length() - id;
        while (id > 0 && isPlain(text.charAt(id - 1))) {
            id--;
        }
        for (int i = 0; i < FORMS.size(); i++) {
            Form form = FORMS.get(i);
            if (form.before.length() == id && form.after.length() == after && text.startsWith(form.before)) {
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
