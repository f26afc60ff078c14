package io.crmpath.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** Records that all programs turn into the same graph. */
interface Workload {
    /** What its files of rules are called. */
    String name();

    /** How many records are timed unless another number is asked for. */
    int usualCount();

    /** Writes so many records, as crmpath reads them. This happens before the clock starts. */
    void write(Path folder, int count) throws IOException;

    /** Writes the further tables that some peers need for those records. */
    void writeHelpers(Path folder, int count) throws IOException;

    /** The arguments with which {@code crmpath map} reads them. */
    List<String> arguments(Path folder);

    /** The CSV files that CARML and mapping-template read, without their extension. */
    List<String> tables();

    /** A file of rules, with the short forms of IRIs, as in {@code <crm:E21_Person>}, written out. */
    static String rules(String file) throws IOException {
        Map<String, String> namespaces = Map.of(
                "ex",
                Groups.BASE,
                "crm",
                "http://www.cidoc-crm.org/cidoc-crm/",
                "dig",
                "http://www.ics.forth.gr/isl/CRMdig/",
                "la",
                "https://linked.art/ns/terms/",
                "aat",
                "http://vocab.getty.edu/aat/",
                "rdf",
                "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
                "rdfs",
                "http://www.w3.org/2000/01/rdf-schema#",
                "xsd",
                "http://www.w3.org/2001/XMLSchema#");
        return Pattern.compile("<(" + String.join("|", namespaces.keySet()) + "):")
                .matcher(IOUtils.resourceToString("/" + file, UTF_8))
                .replaceAll(prefix -> "<" + namespaces.get(prefix.group(1)));
    }
}
