package io.crmpath.diagnostic;

import static io.crmpath.testing.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CodeTest {
    /** A line may be added to the file, but none changed or removed: programs test for these texts. */
    @Test
    void everyReleasedCodeKeepsItsText() {
        assertThat(read(Path.of("src/test/resources/released-codes.txt")).lines())
                .contains("json-ld-1.1")
                .allSatisfy(
                        text -> assertThat(Code.of(text).map(Code::toString)).hasValue(text));
    }

    @Test
    void onlyTheExactTextIsACode() {
        assertThat(Code.of("BAD_DATE")).isEmpty();
        assertThat(Code.of("json-ld-1-1")).isEmpty();
    }

    @Test
    void everyCodeIsExplainedInSentencesOfItsOwn() {
        assertThat(Code.values()).extracting(Code::meaning).doesNotHaveDuplicates();
        assertThat(Code.values()).allSatisfy(code -> {
            assertThat(code.meaning()).matches("[A-Z][^`]*(`[^`]+`[^`]*)*\\.");
            assertThat(code.remedy()).matches("[A-Z][^`]*(`[^`]+`[^`]*)*\\.");
        });
    }
}
