package io.crmpath.internal.ontology;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.internal.ontology.tablegen.TableMaker;
import io.crmpath.ontology.Term;
import io.crmpath.testing.Fixtures;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OntologyTest {
    private final Ontology ontology = Ontology.bundled();

    @ParameterizedTest
    @CsvSource({
        "p190, crm:P190_has_symbolic_content",
        "E33_E41, crm:E33_E41_Linguistic_Appellation",
        "E33, crm:E33_Linguistic_Object",
        "crm:E52_Time-span, crm:E52_Time-Span",
        "P67.1, crm:P67.1_has_type",
        "P02i, crm:P02i_is_range_of",
        "P2, crm:P2_has_type",
        "D1, crmdig:D1_Digital_Object",
        "O13i, crmsci:O13i_is_triggered_by",
        "S13, crmsci:S13_Sample",
        "F51, frbr:F51_Pursuit",
        "lrmoo:F1, lrmoo:F1_Work",
        "ZP27, aaao:ZP27_ascribes_residence_place",
        "aaao:ZP27_acribes_residence_place, aaao:ZP27_acribes_residence_place",
        "CC1, cpro:CC1_Model",
        "la:set, la:Set",
        "dcterms:ConformsTo, dcterms:conformsTo",
        "E22, crm:E22_Human-Made_Object",
        "P117, crm:P117_occurs_during"
    })
    void resolvesCodesAndNames(String spelling, String term) {
        assertThat(ontology.find(spelling)).map(Term::toString).hasValue(term);
    }

    @Test
    void followsTheHierarchyAcrossOntologies() {
        assertThat(ontology.isA(ontology.resolve("F52"), ontology.resolve("E92")))
                .isTrue();
        assertThat(ontology.isA(ontology.resolve("F4"), ontology.resolve("E24")))
                .isTrue();
        assertThat(ontology.isA(ontology.resolve("E74"), ontology.resolve("E53")))
                .isFalse();
        assertThat(ontology.inverse(ontology.resolve("ZP6i"))).map(Term::code).hasValue("ZP6");
    }

    @Test
    void makesATableFromAnyOwlFile(@TempDir Path folder) {
        Path file = Fixtures.write(folder, "ex.ttl", """
                @prefix : <https://example.org/ns#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
                @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
                :X1_Choir a owl:Class ; rdfs:subClassOf <http://www.cidoc-crm.org/cidoc-crm/E74_Group>, [ a owl:Restriction ] .
                :Y1_motto a owl:DatatypeProperty ; rdfs:domain :X1_Choir .
                """);
        assertThat(TableMaker.ontology(file, "ex", "https://example.org/ns#", null)
                        .subList(1, 3))
                .containsExactly(
                        "class\tex:X1_Choir\tcrm:E74_Group", "property\tex:Y1_motto\t\tex:X1_Choir\trdfs:Literal");
    }
}
