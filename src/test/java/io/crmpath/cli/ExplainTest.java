package io.crmpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.diagnostic.Code;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainTest {
    @Test
    void givesEachCodesMeaningAndRemedyInShortLines() {
        for (Code code : Code.values()) {
            String text = Run.of("explain " + code).result();
            assertThat(text)
                    .isEqualToNormalizingWhitespace(code + " " + code.meaning() + " What to do: " + code.remedy());
            assertThat(text.lines()).allMatch(line -> line.length() <= 100);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"JSON_LD_1_1", "json-ld-1.1:"})
    void takesAConstantsNameAndACodeCopiedWithItsColon(String spelling) {
        assertThat(Run.of("explain " + spelling).result()).startsWith("json-ld-1.1\n");
    }

    @Test
    void listsAllCodesByTopic() {
        String list = Run.of("explain").result();
        assertThat(list)
                .startsWith("Input files\n")
                .containsPattern("\n\nDates\n  ambiguous-date +A date can be read .* 4 May\\.\n")
                .containsPattern("\n  repeated-id +Two rows");
        assertThat(list.lines()
                        .filter(line -> line.startsWith("  "))
                        .map(line -> line.strip().split(" ", 2)[0]))
                .containsExactlyInAnyOrder(names());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ambigous-date | did you mean "ambiguous-date"?
            zzzzzz        | `crmpath explain` lists them all
            """)
    void anUnknownCodeIsWrongUsage(String name, String hint) {
        Run run = Run.of("explain " + name);
        assertThat(run.err().lines())
                .containsExactly("error wrong-usage: \"" + name + "\" is not a code", "  hint: " + hint);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void theShellOffersTheCodes() {
        assertThat(Run.of("completion").result()).contains(names());
    }

    private static String[] names() {
        return Arrays.stream(Code.values()).map(Code::toString).toArray(String[]::new);
    }
}
