package io.crmpath.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples of the manual run, and give the output that it shows. {@link Walkthrough} lists the markers. */
class ManualTest {
    /** All but the generated pages and the description of the code. */
    static Stream<Path> guides() {
        return Page.files().stream()
                .filter(page -> !page.startsWith("docs/models"))
                .filter(page -> !page.getFileName().toString().matches("(codes|errata|architecture)\\.md"));
    }

    @ParameterizedTest
    @MethodSource("guides")
    void showsWhatHappens(Path page, @TempDir Path folder) throws Exception {
        assertThat(Walkthrough.problems(Page.read(page), folder)).isEmpty();
    }
}
