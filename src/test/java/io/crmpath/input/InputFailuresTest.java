package io.crmpath.input;

import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Graphs.assertSame;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.Mapper;
import io.crmpath.testing.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A name or a failing stream is never mistaken for a fault in the content. */
class InputFailuresTest {
    private final Mapper periods = mapper("period");

    private static InputStream failingAfter(byte[] start, Exception failure) {
        return new SequenceInputStream(new ByteArrayInputStream(start), new InputStream() {
            @Override
            public int read() throws IOException {
                return read(new byte[1], 0, 1);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                if (failure instanceof IOException checked) {
                    throw checked;
                }
                throw (RuntimeException) failure;
            }
        });
    }

    private static Stream<byte[]> beginnings() {
        byte[] workbook = Workbooks.of(false, Workbooks.row("id") + Workbooks.row("a"));
        return Stream.of(
                Arrays.copyOf(workbook, workbook.length / 2),
                "id,name\n".concat("a,b\n".repeat(50_000)).getBytes(UTF_8),
                "[".concat("{\"id\": \"a\"},".repeat(50_000)).getBytes(UTF_8),
                "{\"id\": \"a\"}\n".repeat(50_000).getBytes(UTF_8));
    }

    @Test
    void aFailureToReadIsBlamedOnTheStream() {
        assertThat(beginnings())
                .allSatisfy(start -> assertThatThrownBy(() -> convert(
                                periods, Input.of(failingAfter(start, new IOException("connection reset")), "upload")))
                        .isInstanceOf(UncheckedIOException.class)
                        .hasMessage("cannot read upload: connection reset"));
    }

    @Test
    void whatAStreamThrowsUncheckedReachesTheCaller() {
        RuntimeException own = new IllegalStateException("the request has ended");
        assertThat(beginnings())
                .allSatisfy(start -> assertThatThrownBy(
                                () -> convert(periods, Input.of(failingAfter(start, own), "upload")))
                        .isSameAs(own));
    }

    @Test
    void aWorkbookThatIsCutOffIsBlamedOnTheWorkbook() {
        assertThat(brief(report(
                                periods,
                                input("half.xlsx", beginnings().findFirst().orElseThrow()))
                        .problems()))
                .containsExactly("0 unknown-format");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.json", "x.jsonl", "x.tsv"})
    void aNameForMessagesDoesNotChangeHowAFileIsRead(String name) {
        assertSame(
                convert(periods, input("t.csv", "id\na\tb\n").named(name)),
                convert(periods, Input.of(List.of(Map.of("id", "a\tb")))));
        assertThat(report(periods, input("t.csv", "id,timespan\na,never\n").named(name))
                        .problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.position().file()).isEqualTo(name));
    }
}
