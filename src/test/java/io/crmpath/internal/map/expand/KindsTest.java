package io.crmpath.internal.map.expand;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.mapping;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.extract.Extractor;
import io.crmpath.testing.Graphs;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;

class KindsTest {
    private static Graph graph(String csv) {
        return convert(mapper("event"), input("t.csv", csv));
    }

    @Test
    void aKindChoosesSegmentAndClass() {
        Graphs.assertShape(graph("""
            id,participant[1],participant[1]/kind,participant[2]/kind,participant[2],participant[3],participant[4]/kind
            1,a,Group,person,wd:Q1,c,person
            """), """
            <event/1> a E5 ; P11 <group/a>, <http://www.wikidata.org/entity/Q1>, <person/c> .
            <group/a> a E74 . <http://www.wikidata.org/entity/Q1> a E21 . <person/c> a E39 .""");
    }

    @Test
    void aConstantKindGoesToEachValue() {
        Mapper mapper = mapping(
                        "{model: event, id: id, split: +, fields: [{participant: who, participant/kind: {value: group}}]}")
                .build();
        Graphs.assertShape(convert(mapper, input("t.csv", "id,who\n1,a+b\n2,\n")), """
            <event/1> a E5 ; P11 <group/a>, <group/b> . <group/a> a E74 . <group/b> a E74 . <event/2> a E5 .""");
    }

    @Test
    void aKindComesBack() {
        Graph graph = graph("id,participant,participant/kind\n1,a,group\n");
        assertThat(Extractor.of(Models.bundled("event"), BASE).extract(graph).records())
                .containsExactly(Map.of("id", "1", "participant", "a", "participant/kind", "group"));
    }
}
