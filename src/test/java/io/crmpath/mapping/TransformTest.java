package io.crmpath.mapping;

import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapping;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.text;
import static io.crmpath.testing.Graphs.values;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Code;
import io.crmpath.run.OnError;
import io.crmpath.run.Report;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TransformTest {
    private static Mapper.Builder names(String source) {
        return mapping("{model: group, id: id, fields: [{name: " + source + "}]}")
                .transform("upper", text -> text.toUpperCase(Locale.ROOT));
    }

    private static List<String> written(Mapper.Builder mapper, Object name) {
        return values(mapper.build().toModel(Map.of("id", "g", "n", name)).getGraph(), "P190");
    }

    @Test
    void comesLastAndSeesEachItemThatIsThere() {
        assertThat(written(
                        names("{column: n, split: ';', missing: x, lookup: {a: one, b: two, c: ''}, transform: upper}"),
                        "a;x;b;;c"))
                .containsExactly("ONE", "TWO");
    }

    @Test
    void aChainRunsInOrderAndMayGiveListsOrNothing() {
        Mapper.Builder mapper = names("{column: n, transform: [words, short, upper]}")
                .transform("words", text -> text.split(" ", -1))
                .transform("short", text -> text.length() > 3 ? null : text);
        assertThat(written(mapper, "der blaue hut")).containsExactly("DER", "HUT");
    }

    @Test
    void aNumberThatComesBackUnchangedIsStillANumber() {
        Mapper mapper = mapping(
                        "{model: digital-resource, id: id, decimal: comma, fields: [{dimension: {column: n, transform: same}}]}")
                .transform("same", text -> text)
                .build();
        assertThat(values(
                        mapper.toModel(Map.of("id", "d", "n", new BigDecimal("1.250")))
                                .getGraph(),
                        "P90"))
                .containsExactly("1.250");
    }

    @Test
    void anUnknownNameIsRefusedBeforeAnyRecord() {
        assertThat(problemsOf(names("{column: n, transform: uper}")::build))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.is(Code.UNKNOWN_TRANSFORM)).isTrue();
                    assertThat(problem.position().file()).isEqualTo("mapping.yaml");
                    assertThat(problem.hint()).isEqualTo("did you mean \"upper\"?");
                });
    }

    @Test
    void anExceptionRejectsItsRecordAlone() {
        Mapper mapper = names("{column: n, transform: third}")
                .transform("third", text -> text.substring(2))
                .onError(OnError.SKIP)
                .build();
        Report report = report(mapper, input("t.csv", "id,n\na,abc\nb,z\n"));
        assertThat(report.written()).isOne();
        assertThat(brief(report.problems())).containsExactly("3 transform-failed n");
        assertThat(report.problems().get(0).message())
                .contains("\"third\"", "\"z\"", "StringIndexOutOfBoundsException", "TransformTest.java");
    }
}
