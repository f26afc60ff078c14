package io.crmpath.input;

import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapperBuilder;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.testing.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    private final Mapper periods = mapperBuilder("period").split("|").build();

    /** A start and then one letter without end: a reader that lacked its limit would never return. */
    private static Input endless(String name, String start, char filler) {
        InputStream letters = new InputStream() {
            @Override
            public int read() {
                return filler;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                Arrays.fill(buffer, offset, offset + length, (byte) filler);
                return length;
            }
        };
        return Input.of(new SequenceInputStream(new ByteArrayInputStream(start.getBytes(UTF_8)), letters), name);
    }

    private void assertRefused(Input input, Limit limit) {
        assertThat(problemsOf(() -> convert(periods, input)))
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains(limit.toString());
    }

    @Test
    void endlessInputIsRefusedByName() {
        assertRefused(endless("t.csv", "id,name\n1,", 'x'), Limit.CELL);
        assertRefused(endless("t.csv", "id,name\n1,\"", '\n'), Limit.CELL);
        assertRefused(endless("t.csv", "id,name\n1", ','), Limit.COLUMNS);
        assertRefused(endless("t.json", "[{\"id\":\"", 'x'), Limit.CELL);
        assertRefused(endless("t.json", "[{\"id\":", '['), Limit.NESTING);
        assertRefused(endless("t.jsonl", "{\"id\":\"", 'x'), Limit.RECORD);
    }

    @Test
    void listsAreBounded() {
        String full = IntStream.range(0, Limit.LIST.maximum())
                .mapToObj(Integer::toString)
                .collect(joining("|"));
        assertThat(report(periods, input("t.csv", "id,name\n1," + full)).triples())
                .isEqualTo(1 + 3L * Limit.LIST.maximum());
        assertRefused(input("t.csv", "id,name\n1," + full + "|x"), Limit.LIST);
        assertRefused(
                Input.of(List.of(Map.of("id", 1, "label", Collections.nCopies(11, Collections.nCopies(10_000, "x"))))),
                Limit.VALUES);
    }

    @Test
    void workbooksAreBounded() {
        String header = Workbooks.row("id", "name");
        assertRefused(
                input("w.xlsx", Workbooks.of(false, header + Workbooks.row("1", "x".repeat(17_000_000)))),
                Limit.RECORD);
        assertRefused(input("w.xlsx", Workbooks.of(false, header + "<row/>".repeat(3_000_000))), Limit.EXPANSION);
    }

    @Test
    void documentsAreBounded(@TempDir Path folder) {
        String laughs = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 40)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n")
                        .collect(joining());
        Map<String, Limit> documents = Map.of(
                laughs,
                Limit.DOCUMENT_ITEMS,
                "a: &a x\nb: [" + "*a, ".repeat(1_001) + "]",
                Limit.ALIASES,
                "[".repeat(100),
                Limit.NESTING,
                "#".repeat(3_000_001),
                Limit.DOCUMENT,
                "format: 1\nname: a\nroot: E1\nfields: [" + "a, ".repeat(5_001) + "]",
                Limit.FIELDS,
                "format: 1\nname: a\nroot: E1\nalong: " + "->P2->E55".repeat(65),
                Limit.PATH);
        documents.forEach((text, limit) -> assertThat(problemsOf(() -> Models.load(write(folder, "m.yaml", text)))
                        .get(0)
                        .message())
                .contains(limit.toString()));
    }

    @Test
    void everyLimitIsDocumented() {
        assertThat(read(Path.of("docs/limits.md")))
                .contains(Arrays.stream(Limit.values()).map(Limit::toString).toList());
    }
}
