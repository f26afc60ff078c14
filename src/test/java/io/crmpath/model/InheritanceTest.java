package io.crmpath.model;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.testing.Graphs;
import java.nio.file.Path;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InheritanceTest {
    @TempDir
    Path folder;

    private Graph graph(String model, String csv) {
        return convert(
                Mapper.builder(Models.load(write(folder, "own.yaml", model)))
                        .base(BASE)
                        .build(),
                input("t.csv", csv));
    }

    @Test
    void whatIsInheritedMintsTheSameIris() {
        String csv = "id,name,formation_timespan,member_of\n1,A,1900,2\n";
        Graphs.assertSame(
                graph("{format: 1, name: choir, extends: group}", csv), convert(mapper("group"), input("t.csv", csv)));
    }

    @Test
    void fieldsAreAddedAndReplacedAlongAChain() {
        write(
                folder,
                "base/collections/motto.yaml",
                "{format: 1, root: E33, primary: text, fields: [{key: text, path: '->P190->rdf:literal'}]}");
        write(
                folder,
                "base/choir.yaml",
                "{format: 1, extends: group, segment: choir, fields: [{key: motto, path: '->P67i->E33', collection: motto}]}");
        Graphs.assertShape(graph("""
            format: 1
            extends: base/choir.yaml
            fields: [{key: name_type, group: name, path: "->P1->E33_E41[4_1]->P2->E55[5_1]", default: "aat:300000001"}]""", "id,name,motto\n1,A,Sing\n"), """
            <choir/1> a E74 ; P1 [ a E33_E41 ; P190 "A" ; P2 aat:300000001 ] ; P67i [ a E33 ; P190 "Sing" ] . aat:300000001 a E55 .""");
    }

    @ParameterizedTest
    @CsvSource({"own.yaml, wrong-setting", "grup, unknown-model", "absent.yaml, unknown-model"})
    void aFaultyParentIsNamedByItsLine(String parent, String code) {
        assertThat(brief(problemsOf(() -> graph("format: 1\nextends: " + parent, ""))))
                .containsExactly("2 " + code);
    }
}
