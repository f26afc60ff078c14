package io.crmpath.model;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.testing.Graphs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    @TempDir
    Path folder;

    /** Each field is a path and perhaps further settings; its key is its letter. */
    private List<Diagnostic> check(String fields) {
        StringBuilder yaml = new StringBuilder("format: 1\nname: m\nroot: E74\nfields:\n");
        char key = 'a';
        for (String field : fields.split("&", -1)) {
            yaml.append(field.contains("key:") ? "  -" : "  - key: " + key++)
                    .append("\n    path: ")
                    .append(field.strip().replace("; ", "\n    "))
                    .append('\n');
        }
        return Models.check(Models.load(write(folder, "m.yaml", yaml.toString())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ->P2->E555                                                   | error unknown-term          | crm:E55_Type
            ->crm:P2_has_typ->E55                                        | error unknown-term          | crm:P2_has_type
            ->has_type->E55                                              | error unknown-term          | crm:P2_has_type
            ->P138i->crm:D1_Digital_Object                               | error unknown-term          | crmdig:D1_Digital_Object
            ->P95i->E66->P4->crm:E52_Time-span                           | warning misspelt-term       | crm:E52_Time-Span
            ->P95i->E66->P117->E4                                        | warning retired-term        | as it stands
            ->P49i->crm:E22_Man-Made_Object                              | error unknown-term          | crm:E22_Human-Made_Object
            ->P107->E40                                                  | warning retired-term        | crm:E74_Group
            ->E55->E55                                                   | error wrong-kind-of-term    | properties and classes alternate
            ->P02->PC144                                                 | error wrong-domain          | crm:P02i_is_range_of
            ->P74->E55                                                   | error wrong-range           | change the property
            ->P74->rdf:literal                                           | error wrong-range           | change the property
            ->P02i->PC144->P14.1->E55                                    | error misplaced-property    | crm:P144.1_kind_of_member
            ->P1->E41[1]->P190->rdf:literal & ->P1->E42[1]->P2->E55      | error label-on-two-classes  | label of its own
            ->P99i->E68->P7->E53[1] & ->P14i->E7->P7->E53[1]             | error label-on-two-routes   | one group
            ->P95i->E66[1]->P7->E53 & ->P95i->E66[2]->P14->E39           | warning second-node         | same labels
            ->P2->E55[1] & ->P2->E55[2]                                  | warning same-path           | fixed value
            ->P74->E53[1]; along: ->P74->E53[1]->P2->E55                 | warning idle-path           | constant
            ->P3->rdf:literal; type: concept                             | error type-mismatch         | type: string
            ->P95i->E66->P4->E52; type: date                             | error type-mismatch         | timespan
            ->P74->E53; collection: timespan                             | error type-mismatch         | change the collection
            ->P1->E41; collection: nmae                                  | error unknown-collection    | "name"
            ->P2->E55; key: x & ->P74->E53; key: x_                      | error repeated-key          | of its own
            ->P2->E55; default: aat:3004046266                           | warning malformed-id        | AAT
            ->P1->E41; collection: name; fixed: x                        | error misplaced-set-value   | collection's fields
            ->P74->E53; type: concept                                    | warning type-mismatch       | type: reference
            ->P3->rdf:literal; refersTo: [place]                         | warning type-mismatch       | the entity itself
            ->P74->E53; default: aat:300008347                           | warning misplaced-set-value | field for a type
            ->P14i->E7->P9->E7[1]->P2->E55 & ->P14i->E7->P9->E7[2]->P7->E53 | warning parallel-nodes      | same labels
            ->L54->E1; default: none                                     | error bad-iri               | in full
            ->P107->E74[1]->P107->E74[1]                                 | error tangled-paths         | different labels
            """)
    void findsEachKindOfFault(String fields, String finding, String hint) {
        assertThat(check(fields)).singleElement().satisfies(found -> {
            assertThat(found.severity() + " " + found.code()).isEqualTo(finding);
            assertThat(found.hint()).contains(hint);
            assertThat(found.position().line()).isGreaterThan(4);
        });
    }

    @Test
    void aFieldThatSharesAnUnlabelledEndKeepsItsOwnConstant() {
        assertThat(check("->P1->E42 & ->P1->E42; along: ->P1->E42->P2->E55[\"aat:1\"]"))
                .extracting(Diagnostic::code)
                .containsExactly("same-path");
        Graphs.assertShape(
                Mapper.builder(Models.load(folder.resolve("m.yaml")))
                        .base(BASE)
                        .build()
                        .toModel(Map.of("id", "g", "a", "A", "b", "B"))
                        .getGraph(),
                "<m/g> a E74 ; P1 [ a E42 ; P190 \"A\" ], [ a E42 ; P190 \"B\" ; P2 aat:1 ] . aat:1 a E55 .");
    }

    @Test
    void aRepeatingGroupNeedsANodeOfItsOwn() {
        Path model = write(folder, "m.yaml", """
                format: 1
                name: m
                root: E74
                groups:
                  code: {repeats: true, primary: code}
                fields:
                  - {key: code, group: code, path: "->P1->E42[1]->P190->rdf:literal"}
                  - {key: kind, path: "->P1->E42[1]->P2->E55[2]"}
                """);
        assertThat(Models.check(Models.load(model))).singleElement().satisfies(found -> {
            assertThat(found.code()).isEqualTo("tangled-paths");
            assertThat(found.hint()).contains("group: code");
        });
    }
}
