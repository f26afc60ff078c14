package io.crmpath.internal.ontology;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The prefixes that every model and record may use. A new prefix would turn some user's local id into an IRI, and so
 * change what is minted: this list is part of the compatibility promise.
 */
public final class Namespaces {
    public static final String CRM = "http://www.cidoc-crm.org/cidoc-crm/";
    public static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    public static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
    public static final String XSD = "http://www.w3.org/2001/XMLSchema#";
    public static final String GEO = "http://www.opengis.net/ont/geosparql#";
    public static final String AAT = "http://vocab.getty.edu/aat/";

    /** Prefix to namespace, sorted by prefix. */
    public static final Map<String, String> KNOWN = Collections.unmodifiableMap(new TreeMap<>(Map.ofEntries(
            Map.entry("crm", CRM),
            Map.entry("crmdig", "http://www.ics.forth.gr/isl/CRMdig/"),
            Map.entry("crmsci", "http://www.ics.forth.gr/isl/CRMsci/"),
            Map.entry("frbr", "http://iflastandards.info/ns/fr/frbr/frbroo/"),
            Map.entry("lrmoo", "http://iflastandards.info/ns/lrm/lrmoo/"),
            Map.entry("aaao", "https://ontology.swissartresearch.net/aaao/"),
            Map.entry("cpro", "https://ontology.swissartresearch.net/cpro/"),
            Map.entry("la", "https://linked.art/ns/terms/"),
            Map.entry("dc", "http://purl.org/dc/elements/1.1/"),
            Map.entry("dcterms", "http://purl.org/dc/terms/"),
            Map.entry("skos", "http://www.w3.org/2004/02/skos/core#"),
            Map.entry("rdf", RDF),
            Map.entry("rdfs", RDFS),
            Map.entry("xsd", XSD),
            Map.entry("geo", GEO),
            Map.entry("aat", AAT),
            Map.entry("tgn", "http://vocab.getty.edu/tgn/"),
            Map.entry("ulan", "http://vocab.getty.edu/ulan/"),
            Map.entry("wd", "http://www.wikidata.org/entity/"),
            Map.entry("viaf", "http://viaf.org/viaf/"),
            Map.entry("gnd", "https://d-nb.info/gnd/"))));

    private Namespaces() {}
}
