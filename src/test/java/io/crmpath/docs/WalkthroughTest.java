package io.crmpath.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A page that is right passes, and each kind of mistake in it is found. */
class WalkthroughTest {
    private static final String PAGE = """
            <!-- save: out/g.csv -->
            ```csv
            id,label,formation_timespan
            a,Alpha,1919
            b,Beta,1920
            ```

            ```sh
            bin/crmpath map --model group --base https://e.org/ \\
              --report out/report.json out/g.csv   # a comment
            ```

            <!-- stdout -->
            ```turtle
            <https://e.org/group/a> rdfs:label "Alpha" .
            ```

            <!-- file: out/report.json -->
            ```json
            {"succeeded": true, …, "read": 2, "problems": […]}
            ```

            <!-- replace: out/g.csv 1920 soon -->

            <!-- file: out/g.csv -->
            ```text
            id,…
            …
            b,Beta,soon
            ```

            <!-- fails -->
            ```sh
            bin/crmpath map --model group --base https://e.org/ out/g.csv
            ```

            <!-- stderr -->
            ```text
            …g.csv:3, … error bad-date: …
            ```

            <!-- illustration -->
                a -> b
            """;

    @TempDir
    Path folder;

    private List<String> problems(String markdown) throws Exception {
        return Walkthrough.problems(Page.parse("page.md", markdown), folder);
    }

    @Test
    void aRightPagePasses() throws Exception {
        assertThat(problems(PAGE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            label "Alpha"         | label "Beta"     | 14 | which is not in
            "read": 2             | "read": 3        | 19 | which is not in
            […]                   | [{}]             | 19 | which is not in
            id,…\\n…              | id,…\\nid,…      | 26 | which is not in
            id,…\\n…\\n           | id,…\\n          | 26 | which is not in
            b,Beta,soon           | b,Beta           | 26 | which is not in
            error bad-date        | warning bad-date | 38 | which is not in
            <!-- stderr -->       | <!-- stdout -->  | 38 | which is not in
            <!-- fails -->        | Then:            | 33 | exit status
            <!-- stdout -->       | It prints:       | 14 | needs a marker
            <!-- illustration --> | ''               | 43 | needs a marker
            <!-- stdout -->       | <!-- output -->  | 14 | unknown marker
            '    a -> b'          | Prose            | 42 | no block follows
            """)
    void aMistakeIsFoundAtItsBlock(String right, String wrong, int line, String message) throws Exception {
        assertThat(problems(PAGE.replace(right.translateEscapes(), wrong.translateEscapes())))
                .singleElement()
                .asString()
                .startsWith("page.md:" + line + ": ")
                .contains(message);
    }

    @Test
    void javaThatThrowsFails() {
        assertThatThrownBy(() -> problems("```java\nInteger.parseInt(\"x\");\n```\n"))
                .hasCauseInstanceOf(NumberFormatException.class);
    }
}
