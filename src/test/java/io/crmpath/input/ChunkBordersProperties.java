package io.crmpath.input;

import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapperBuilder;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.run.ConversionException;
import io.crmpath.run.OnError;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;

/**
 * Only UTF-8 is cut into chunks for the workers, so the same text in UTF-16 shows what one reader makes of it. Every
 * record starts and ends with awkward characters, so they are on every border.
 */
class ChunkBordersProperties {
    private static final int RECORDS = 2_500;
    private static final String PADDING = "x".repeat(200);
    private static final List<String> LETTERS = List.of("a", "é", "語", "😀", " b");
    private static final List<String> ONLY_IN_QUOTES = List.of("\"\"", ",", "\n", "\r\n", "\r", "\"\"\n\"\"");
    private static final List<String> LINE_BREAKS = List.of("\n", "\r\n", "\n\n");
    private static final List<String> STRAY_QUOTES = List.of("5\" nail", "\"closed\" early", " \"padded\"", "\"open");

    private static final Mapper MAPPER =
            mapperBuilder("group").onError(OnError.SKIP).threads(3).build();

    @Property(tries = 12, seed = "21", shrinking = ShrinkingMode.OFF)
    void csvInChunksReadsAsItDoesWhole(@ForAll long seed) {
        Random random = new Random(seed);
        int strayAt = RECORDS / 2 + random.nextInt(RECORDS);
        StringBuilder csv = new StringBuilder("name,id,formation_timespan,statement\n");
        for (int i = 0; i < RECORDS; i++) {
            csv.append(i == strayAt ? pick(STRAY_QUOTES, random) : cell("", random))
                    .append(",g" + i + "," + date(random) + ",")
                    .append(i == strayAt + 1 ? pick(STRAY_QUOTES, random) : cell(PADDING, random))
                    .append(pick(LINE_BREAKS, random));
        }
        assertSameInBothEncodings("groups.csv", csv.toString());
    }

    @Property(tries = 4, seed = "22", shrinking = ShrinkingMode.OFF)
    void jsonLinesInChunksReadAsTheyDoWhole(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < RECORDS; i++) {
            lines.append("{\"id\": \"g%d\", \"formation_timespan\": \"%s\", \"name\": \"%s\\\"\\n%s%s}%s"
                    .formatted(
                            i,
                            date(random),
                            PADDING,
                            pick(LETTERS, random),
                            i > 0 && random.nextInt(400) == 0 ? "" : "\"",
                            pick(LINE_BREAKS, random)));
        }
        assertSameInBothEncodings("groups.jsonl", lines.toString());
    }

    @Example
    void tooManyCellsAreRefusedInAChunkToo() {
        String rows = IntStream.range(0, RECORDS)
                .mapToObj(i -> "g" + i + "," + PADDING + (i == RECORDS - 100 ? ",".repeat(17_000) : "") + "\n")
                .collect(joining("", "id,name\n", ""));
        assertSameInBothEncodings("groups.csv", rows);
    }

    /** A bad date now and then makes the line numbers show. */
    private static String date(Random random) {
        return random.nextInt(100) == 0 ? "1900-02-30" : "1919";
    }

    private static String cell(String padding, Random random) {
        return random.nextBoolean()
                ? pick(LETTERS, random) + padding + pick(LETTERS, random)
                : '"'
                        + pick(ONLY_IN_QUOTES, random)
                        + padding
                        + pick(LETTERS, random)
                        + pick(ONLY_IN_QUOTES, random)
                        + '"';
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private record Result(List<Triple> triples, List<Diagnostic> problems) {}

    private static void assertSameInBothEncodings(String name, String text) {
        Result chunked = convert(name, text, UTF_8);
        Result whole = convert(name, text, UTF_16);
        assertThat(chunked.problems()).isNotEmpty().isEqualTo(whole.problems());
        assertThat(chunked.triples()).hasSizeGreaterThan(RECORDS).isEqualTo(whole.triples());
    }

    private static Result convert(String name, String text, Charset encoding) {
        Result result = new Result(new ArrayList<>(), new ArrayList<>());
        try {
            MAPPER.read(input(name, text.getBytes(encoding)))
                    .onProblem(result.problems()::add)
                    .writeTo(new StreamRDFBase() {
                        @Override
                        public void triple(Triple triple) {
                            result.triples().add(triple);
                        }
                    });
        } catch (ConversionException e) {
            result.problems().addAll(e.diagnostics());
        }
        return result;
    }
}
