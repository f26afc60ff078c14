package io.crmpath.internal.ontology.path;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathParserTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ->crm:P4_has_time-span->crm:E52_Time-Span[SRDF.323_2] | ->crm:P4_has_time-span->crm:E52_Time-Span[SRDF.323_2]
            --> P95i --> E66[79_1] --> P151 --> E74[82_1]         | ->P95i->E66[79_1]->P151->E74[82_1]
            → P1→ E42 [1] -→ p2 —> E55                            | ->P1->E42[1]->p2->E55
            rdfs:label->rdf:literal                               | ->rdfs:label->rdf:literal
            ->crmdig:L54_is_same-as->E1                           | ->crmdig:L54_is_same-as->E1
            --> P138i --> E36/D9[195_1]                           | ->P138i->E36/D9[195_1]
            ->P02i->PC67->P67.1->E55                              | ->P02i->PC67->P67.1->E55
            ->P2->E55["Floruit"][121_3]                           | ->P2->E55[121_3]["Floruit"]
            ->P2->E55[5_2]{'preferred terms'}                     | ->P2->E55[5_2]["preferred terms"]
            ->P2->E55 "Citation"                                  | ->P2->E55["Citation"]
            ->P2->E55['a -> b [c]']                               | ->P2->E55["a -> b [c]"]
            ->P2->E55 “Citation”                                  | ->P2->E55["Citation"]
            ->P1->E41<br><br> --> P1 --> E41 --> P2 --> E55       | ->P1->E41 & ->P1->E41->P2->E55
            → P2 → E55 • → P3 → Literal                           | ->P2->E55 & ->P3->Literal
            """)
    void readsEveryDialect(String written, String plain) {
        assertThat(PathParser.parse(written).stream().map(Object::toString).collect(joining(" & ")))
                .isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                          | 0  | expected a property
            ->P1                        | 4  | expected an arrow after the property "P1"
            ->P1->                      | 6  | expected a class or a literal
            ->P129->D1[RCF.4_1->P2->E55 | 18 | "[RCF.4_1" is not closed
            ->P94i->E65[191_1]>-P14     | 18 | ">" has no meaning here
            ->P107i->E74->E55["Nation"] | 17 | expected an arrow after the property "E55"
            ->P2->E55 "Citation         | 10 | never closed
            ->P2->E55[1][2]             | 12 | the node's second
            ->P2->E55[]                 | 9  | empty
            ->P3->rdf:literal->P2->E55  | 17 | goes on after a literal
            ->P1->E41 P2->E55           | 10 | expected an arrow
            ->P1---->E41                | 4  | "P1-" ends in a hyphen
            ->P1->E41- ->P2->E55        | 9  | "E41-" ends in a hyphen
            """)
    void saysWhereItStops(String written, int offset, String message) {
        PathSyntaxException fault = catchThrowableOfType(PathSyntaxException.class, () -> PathParser.parse(written));
        assertThat(fault).hasMessageContaining(message);
        assertThat(fault.offset()).isEqualTo(offset);
    }

    @Test
    void knowsWhereALiteralGoes() {
        for (String marker :
                List.of("rdf:literal", "rdfs:Literal", "xsl:date", "xsd:dateTime", "geo:wkt", "geo:wktLiteral")) {
            assertThat(PathParser.parse("->P3->" + marker).get(0).endsInLiteral())
                    .as(marker)
                    .isTrue();
        }
    }
}
