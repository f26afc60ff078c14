package io.crmpath.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison of outputs finds each kind of change, and allows what is not promised. */
class OutputsTest {
    private static final String TRIPLE = "<x:a> <x:p> <x:b> .";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.ttl   | <x:a> <x:p> 1, 2 .                 | <x:a> <x:p> 2, 1, 2 .
            a.ttl   | _:a <x:p> _:b .                    | _:b <x:p> _:c .
            a.json  | {"a": [1, {"b": 2}], "c": 3}       | {"c":3,"a":[{"b":2},1]}
            a.jsonl | {"a": [1, 2]}                      | {"a": [2, 1]}
            """)
    void orderAndLayoutChangeOnlyTheBytes(String name, String before, String after) throws IOException {
        Outputs then = outputs("", name, before);
        Outputs now = outputs("", name, after);
        assertThat(then.statementChangesIn(now)).isEmpty();
        assertThat(then.byteChangesIn(now)).singleElement().asString().startsWith(name + ": differs at byte");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.ttl   | <x:a> <x:p> <x:b> .       | <x:a> <x:p> <x:c> .
            a.ttl   | <x:a> <x:p> 1 .           | <x:a> <x:p> 01 .
            a.ttl   | <x:a> <x:p> 1 .           | <x:a> <x:p> 1, 2 .
            a.ttl   | _:a <x:p> _:b .           | _:a <x:p> _:a .
            a.ttl   | _:a <x:p> 1 .             | _:a <x:p> 1, 2 .
            a.nq    | <x:a> <x:p> <x:b> <x:g> . | <x:a> <x:p> <x:b> <x:h> .
            a.json  | {"a": [{"b": 1}]}         | {"a": [{"b": "1"}]}
            a.jsonl | {"a": [1]}                | {"a": 1}
            """)
    void findsAChangedStatement(String name, String before, String after) throws IOException {
        assertThat(outputs("", name, before).statementChangesIn(outputs("", name, after)))
                .isNotEmpty();
    }

    @Test
    void findsARenamedFile() throws IOException {
        Outputs then = outputs("", "a.nt", TRIPLE);
        Outputs now = outputs("", "b.nt", TRIPLE);
        assertThat(then.statementChangesIn(now)).containsExactly("lost: a.nt", "new: b.nt");
        assertThat(then.byteChangesIn(now)).containsExactly("lost: a.nt", "new: b.nt");
    }

    @ParameterizedTest
    @CsvSource({"a.nt, ''", "report.html, text"})
    void refusesToCompareNothing(String name, String text) throws IOException {
        Outputs outputs = outputs("", name, text);
        assertThat(outputs.statementChangesIn(outputs)).isNotEmpty();
        assertThat(outputs.byteChangesIn(outputs)).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t.csv:2: warning bad-date: other words | true
            t.csv:3: warning bad-date: words       | false
            t.csv:2: error bad-date: words         | false
            t.csv:2: warning bad-iri: words        | false
            no diagnostic                          | false
            """)
    void comparesPrintedDiagnosticsWithoutTheirWording(String later, boolean same) throws IOException {
        Outputs then = outputs("t.csv:2: warning bad-date: words", "a.nt", TRIPLE);
        assertThat(then.byteChangesIn(outputs(later, "a.nt", TRIPLE)).isEmpty()).isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource({"2, other words, true", "3, words, false"})
    void comparesReportedDiagnosticsWithoutTheirWording(int row, String message, boolean same) throws IOException {
        assertThat(reported(2, "words").byteChangesIn(reported(row, message)).isEmpty())
                .isEqualTo(same);
    }

    private Outputs reported(int row, String message) throws IOException {
        Outputs outputs = outputs("", "a.nt", TRIPLE);
        Files.writeString(
                outputs.folder().resolve("report.json"),
                "{\"problems\": [{\"code\": \"bad-date\", \"row\": " + row + ", \"message\": \"" + message + "\"}]}");
        return outputs;
    }

    private Outputs outputs(String messages, String name, String text) throws IOException {
        Path out = Files.createTempDirectory(folder, null);
        Files.writeString(out.resolve(name), text);
        return new Outputs(out, messages);
    }
}
