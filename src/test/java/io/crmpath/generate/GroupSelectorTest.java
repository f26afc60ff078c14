package io.crmpath.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.Models;
import io.crmpath.cli.GenerateTarget;
import io.crmpath.cli.Run;
import io.crmpath.model.ReferenceModel;
import io.crmpath.output.Format;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GroupSelectorTest {
    private static final Generator GROUP = Generator.of(Models.bundled("group"));

    @TempDir
    Path folder;

    @Test
    void aGroupGivesItsFields() {
        assertThat(GROUP.group("statement").sampleRecord())
                .containsOnlyKeys("id", "statement", "statement_type", "statement_language");
        assertThat(GROUP.group("Statement").csvTemplate())
                .isEqualTo(GROUP.group("statement").csvTemplate());
    }

    @Test
    void aCollectionGivesItsOwnFields() {
        Generator timespan = GROUP.group("formation_timespan");
        String key = "formation_timespan/end_of_the_begin";
        assertThat(timespan.sampleRecord()).containsKey(key).doesNotContainKey("formation_location");
        assertThat(Graphs.values(Graphs.parse(timespan.sample(Format.TURTLE), Format.TURTLE), "P81a"))
                .hasSize(1);
        assertThat(List.of(
                        timespan.csvTemplate(),
                        timespan.starterMapping(),
                        timespan.query(),
                        timespan.markdown(),
                        timespan.ontologyGraph(),
                        String.join("", timespan.site().values())))
                .allMatch(text -> text.contains(key));
    }

    @Test
    void aGroupTakesInThoseNestedInIt() {
        Generator generator = Generator.of(Models.load(Fixtures.write(folder, "nested.yaml", """
                format: 1
                name: nested
                root: E74
                groups: {statement: {name: S}, statement/name: {name: N}, statements: {name: Other}}
                fields:
                  - {key: text, group: statement, path: "->P67i->E33[1]->P190->rdf:literal"}
                  - {key: title, group: statement/name, path: "->P67i->E33[1]->P1->E41[2]->P190->rdf:literal"}
                  - {key: note, group: statements, path: "->P3->rdf:literal"}
                """)));
        assertThat(generator.group("statement").sampleRecord()).containsOnlyKeys("id", "text", "title");
        assertThat(generator.group("statement/name").sampleRecord()).containsOnlyKeys("id", "title");
    }

    @Test
    void everyGroupAndCollectionOfTheBundledModelsHasASample() {
        for (String name : Models.bundledNames()) {
            ReferenceModel model = Models.bundled(name);
            Generator whole = Generator.of(model);
            model.fields().stream()
                    .flatMap(field -> Stream.concat(
                            field.group().stream(), field.collection().map(collection -> field.key()).stream()))
                    .distinct()
                    .forEach(key -> assertThat(Graphs.parse(whole.group(key).sample(Format.NTRIPLES), Format.NTRIPLES)
                                    .size())
                            .as(name + " " + key)
                            .isGreaterThan(1));
        }
    }

    @ParameterizedTest
    @EnumSource(GenerateTarget.class)
    void everyProductTakesIt(GenerateTarget product) {
        for (String key : List.of("name", "name_attribution")) {
            Path output = folder.resolve(product == GenerateTarget.SAMPLE ? key + ".ttl" : key);
            Run.of("generate " + product + " --model group --group " + key + " -o " + output)
                    .result();
            assertThat(output).exists();
        }
    }

    @Test
    void anUnknownKeyGetsANearSpelling() {
        assertThatThrownBy(() -> GROUP.group("name_type")).isInstanceOf(IllegalArgumentException.class);
        assertThat(Run.of("generate sample --model group --group statment").err())
                .contains("unknown-key", "\"statement\"");
    }
}
