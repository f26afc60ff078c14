package io.crmpath.internal.ontology;

import io.crmpath.ontology.Term;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The other namespaces under which the CRM and its extensions have been published. */
public final class ForeignTerms {
    /** Maps the pattern for a namespace's IRIs to the prefix of its terms. */
    private static final Map<Pattern, String> NAMESPACES = Map.of(
            namespace(
                            "erlangen-crm\\.org/(?:current|\\d{6}(?:-\\w+)?)/|cidoc-crm\\.org/(?:cidoc-crm/(?:v?\\d[\\d.]*/)?|rdfs/[^#]*[#/]|html/[^#]*#|cidoc-crm#)|purl\\.org/NET/(?:crm-owl|cidoc-crm/core)#"),
                    "crm",
            namespace("erlangen-crm\\.org/efrbroo/(?:\\d{6}/)?|iflastandards\\.info/ns/fr/frbr/frbroo/"), "frbr",
            namespace(
                            "ics\\.forth\\.gr/isl/(?:CRMdig/|CRMext/CRMdig\\.rdfs[/#]|rdfs/3D-COFORM_CRMdig\\.rdfs#)|cidoc-crm\\.org/(?:extensions|cidoc-crm)/(?i:crmdig)/"),
                    "crmdig",
            namespace(
                            "ics\\.forth\\.gr/isl/(?:CRMsci/|CRMext/CRMsci\\.rdfs[/#])|cidoc-crm\\.org/(?:extensions|cidoc-crm)/(?i:crmsci)/"),
                    "crmsci");

    private ForeignTerms() {}

    private static Pattern namespace(String choices) {
        return Pattern.compile("https?://(?:www\\.)?(?:" + choices + ")([A-Z][\\w.-]*)");
    }

    /**
     * The term that an IRI stands for in an ontology. A term keeps its code when it is renamed, so
     * {@code E22_Man-Made_Object} is found too, and so is {@code P1B.identifies} of version 5.
     */
    public static Optional<Term> current(String iri, Ontology ontology) {
        Optional<Term> exact = ontology.findByIri(iri);
        if (exact.isPresent()) {
            return exact.map(term -> ontology.current(term.toString()).orElse(term));
        }
        for (Map.Entry<Pattern, String> namespace : NAMESPACES.entrySet()) {
            Matcher found = namespace.getKey().matcher(iri);
            if (found.matches()) {
                String name = found.group(1)
                        .replaceFirst("^(P\\d+)B[._]", "$1i_")
                        .replaceFirst("^([EP]\\d+)F?[._](?=[A-Za-z])", "$1_");
                return ontology.current(namespace.getValue() + ":" + name);
            }
        }
        return Optional.empty();
    }
}
