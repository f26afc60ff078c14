package io.crmpath.input;

import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.mapperBuilder;
import static io.crmpath.testing.Fixtures.mapping;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.text;
import static io.crmpath.testing.Graphs.assertSame;
import static io.crmpath.testing.Graphs.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.BinaryNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.crmpath.Mapper;
import io.crmpath.diagnostic.Code;
import io.crmpath.run.OnError;
import io.crmpath.run.Report;
import io.crmpath.testing.Graphs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.rdf.model.ResourceFactory;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records and values as programs give them. */
public class JavaRecordsTest {
    private final Mapper groups = mapper("group");

    record Group(
            String id,
            List<String> name,
            List<String> nameLanguage,
            @JsonProperty("formation_timespan") Year founded) {}

    public static class Museum {
        private final Address address = new Address(this);

        public String getId() {
            return "m";
        }

        public String getTitle() {
            return "Rautenhaus";
        }

        public Address getAddress() {
            return address;
        }

        public String getBroken() {
            throw new IllegalStateException("no session");
        }

        @JsonIgnore
        public String getSecret() {
            return "s";
        }

        @JsonAnyGetter
        public Map<String, String> extras() {
            return Map.of("note", "closed on Mondays");
        }
    }

    public record Address(Museum museum) {
        public String getTown() {
            return "Ulm";
        }
    }

    private Graph graph(Object record) {
        return groups.toModel(record).getGraph();
    }

    private Graph founded(Object value) {
        return graph(Map.of("id", "g", "formation_timespan", value));
    }

    @Test
    void aJavaRecordAndAJacksonTreeGiveWhatTheMapGives() throws IOException {
        Graph expected = graph(Map.of(
                "id",
                "g",
                "name",
                List.of("A", "B"),
                "name_language",
                List.of("de", "fr"),
                "formation_timespan",
                "1919"));
        Group record = new Group("g", List.of("A", "B"), List.of("de", "fr"), Year.of(1919));
        JsonNode trees = new ObjectMapper().readTree("""
            [{"id": "g", "name": ["A", "B"], "name_language": ["de", "fr"], "formation_timespan": 1919, "label": null}]""");
        assertSame(graph(record), expected);
        assertSame(graph(trees.get(0)), expected);
        assertSame(convert(groups, Input.ofObjects(Stream.of(record))), expected);
        assertSame(convert(groups, Input.ofObjects(trees)), expected);
    }

    @Test
    void aMappingReachesIntoBeans() {
        Mapper museums = mapping(
                        "{model: group, id: id, fields: [{name: title}, {label: /address/town}, {statement: note}]}")
                .build();
        assertSame(
                museums.toModel(new Museum()).getGraph(),
                graph(Map.of("id", "m", "name", "Rautenhaus", "label", "Ulm", "statement", "closed on Mondays")));
    }

    @ParameterizedTest
    @CsvSource({"broken, no session", "/address/museum/address/town, holds itself"})
    void aPropertyThatCannotBeReadRejectsTheRecordThatUsesIt(String column, String words) {
        Mapper museums = mapping("{model: group, id: id, fields: [{name: " + column + "}]}")
                .build();
        assertThat(problemsOf(() -> museums.toModel(new Museum()))).anySatisfy(problem -> {
            assertThat(problem.is(Code.UNSUPPORTED_VALUE)).isTrue();
            assertThat(problem.message()).contains(words);
        });
    }

    @Test
    void aHiddenPropertyIsNoColumn() {
        assertThat(values(
                        mapping("{model: group, id: id, fields: [{name: secret}]}")
                                .build()
                                .toModel(new Museum())
                                .getGraph(),
                        "P190"))
                .isEmpty();
    }

    @Test
    void whatIsNoRecordIsRejected() {
        assertThat(brief(report(
                                groups,
                                Input.ofObjects(List.of(
                                        "text", List.of(1), new TextNode("a"), Map.of("id", "g"), Path.of("a.csv"))))
                        .problems()))
                .containsExactly("1 not-a-record", "2 not-a-record", "3 not-a-record", "5 not-a-record");
    }

    @Test
    void noJacksonValueVanishes() {
        assertSame(
                graph(Map.of(
                        "id",
                        new IntNode(7),
                        "name",
                        List.of(new TextNode("A"), NullNode.instance, new TextNode("B")))),
                graph(Map.of("id", "7", "name", List.of("A", "B"))));
        assertThat(brief(problemsOf(() -> graph(Map.of("id", "g", "name", new BinaryNode(new byte[1]))))))
                .containsExactly("0 unsupported-value name");
    }

    @Test
    @SuppressWarnings("JavaUtilDate")
    void anOldDateIsItsInstantInAnyZone() {
        assertSame(founded(Date.from(Instant.parse("1919-04-01T10:15:00Z"))), founded("1919-04-01T10:15:00Z"));
        assertThat(brief(problemsOf(() -> founded(Time.valueOf("10:15:00")))))
                .containsExactly("0 unsupported-value formation_timespan");
    }

    @Test
    void aJenaLiteralIsReadByItsDatatype() {
        assertSame(
                founded(ResourceFactory.createTypedLiteral("1919-04-01", XSDDatatype.XSDdate)), founded("1919-04-01"));
        assertSame(founded(NodeFactory.createLiteralDT("-0499", XSDDatatype.XSDgYear)), founded(Year.of(-499)));
        Mapper withCommas = mapperBuilder("digital-resource").decimalComma(true).build();
        assertThat(values(
                        withCommas
                                .toModel(Map.of(
                                        "id",
                                        "d",
                                        "dimension",
                                        NodeFactory.createLiteralDT("1.250", XSDDatatype.XSDdecimal)))
                                .getGraph(),
                        "P90"))
                .containsExactly("1.250");
        assertThat(brief(problemsOf(() -> founded(NodeFactory.createBlankNode()))))
                .containsExactly("0 unsupported-value formation_timespan");
    }

    @Test
    void aLanguageTagIsNotDroppedInSilence() {
        Graph graph = Graphs.empty();
        assertThat(brief(groups.expand(
                        Map.of("id", "g", "name", ResourceFactory.createLangLiteral("Brücke", "de")),
                        StreamRDFLib.graph(graph))))
                .containsExactly("0 language-tag name");
        assertThat(values(graph, "P190")).containsExactly("Brücke");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aProgramMayRefillItsObjects(int threads) {
        Mapper mapper = mapping(
                        "{model: group, id: id, fields: [{name: names}, {label: /more/text}, {identifier: numbers}]}")
                .threads(threads)
                .build();
        List<String> names = new ArrayList<>(List.of(""));
        StringBuilder text = new StringBuilder();
        AtomicInteger id = new AtomicInteger();
        int[] numbers = new int[1];
        Map<String, Object> reused = Map.of("id", id, "names", names, "more", Map.of("text", text), "numbers", numbers);
        Stream<Map<String, Object>> refilled = IntStream.range(0, 500).mapToObj(i -> {
            id.set(i);
            names.set(0, "name " + i);
            text.replace(0, text.length(), "label " + i);
            numbers[0] = i;
            return reused;
        });
        Stream<Map<String, Object>> fresh = IntStream.range(0, 500)
                .mapToObj(i -> Map.of("id", i, "name", "name " + i, "label", "label " + i, "identifier", i));
        assertSame(convert(mapper, Input.of(refilled)), convert(groups, Input.of(fresh)));
    }

    @Test
    void aSourceOfOnesOwnRejectsOneRecordAndIsClosed(@TempDir Path folder) {
        Iterator<String> lines = List.of("a A", "torn", "b B").iterator();
        List<String> events = new ArrayList<>();
        Input input = Input.from("queue", () -> new RecordReader() {
            private long line = 10;

            @Override
            public Object next() {
                line += 2;
                String[] cells = lines.hasNext() ? lines.next().split(" ", -1) : null;
                if (cells != null && cells.length == 1) {
                    throw new UnreadableRecordException(cells[0], "the line is torn", "send it again");
                }
                return cells;
            }

            @Override
            public Optional<List<String>> columns() {
                return Optional.of(List.of("id", "name"));
            }

            @Override
            public long line() {
                return line;
            }

            @Override
            public void close() {
                events.add("closed");
            }
        });
        Graph graph = Graphs.empty();
        Report report = mapperBuilder("group")
                .onError(OnError.SKIP)
                .build()
                .read(input)
                .rejects(folder.resolve("rejects.csv"))
                .writeTo(StreamRDFLib.graph(graph));
        assertThat(report.problems())
                .singleElement()
                .hasToString("queue:14: error unreadable-record: the line is torn\n  hint: send it again");
        assertThat(values(graph, "P190")).containsExactly("A", "B");
        assertThat(read(folder.resolve("rejects.csv"))).endsWith("torn\r\n");
        assertThat(events).containsExactly("closed");
    }

    @Test
    void aSourceThatFailsEndsTheRun() {
        assertThatThrownBy(() -> convert(groups, Input.from("queue", () -> () -> {
                    throw new IOException("the broker is gone");
                })))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessage("cannot read queue: the broker is gone");
    }

    public static class Fluent {
        private final String id = "f";
        private final String name = "Zero";

        @JsonIgnore
        private final String label = "hidden";

        public String id() {
            return id;
        }

        public String name() {
            return name;
        }

        public String label() {
            return label;
        }

        public String getDOI() {
            return "10.1/x";
        }
    }

    @Test
    void fluentAccessorsAndAcronymsAreProperties() {
        Mapper mapper = mapping("{model: group, id: id, fields: [{name: name}, {identifier: DOI}, {label: label}]}")
                .build();
        assertSame(
                mapper.toModel(new Fluent()).getGraph(),
                graph(Map.of("id", "f", "name", "Zero", "identifier", "10.1/x")));
    }

    @Test
    void aJdbcDateKeepsItsEra() {
        Calendar ides = new GregorianCalendar(44, Calendar.MARCH, 15, 10, 30);
        ides.set(Calendar.ERA, GregorianCalendar.BC);
        assertSame(founded(new java.sql.Date(ides.getTimeInMillis())), founded("-0043-03-15"));
        assertSame(founded(new Timestamp(ides.getTimeInMillis())), founded("-0043-03-15T10:30:00"));
        assertSame(founded(Timestamp.valueOf("1919-04-01 10:30:00.25")), founded("1919-04-01T10:30:00.25"));
    }

    @Test
    void anOffsetWithSecondsGivesTheSameInstant() {
        assertSame(
                founded(ZonedDateTime.of(1850, 1, 1, 12, 0, 0, 0, ZoneId.of("Europe/Berlin"))),
                founded("1850-01-01T11:06:32Z"));
    }

    private static final String SETTINGS =
            "{model: digital-resource, id: id, decimal: comma, years: historical, fields: [{dimension: %s}, {creation_timespan: %s}, {identifier: n}]}";
    private static final Map<String, Object> TYPED =
            Map.of("id", "d", "n", new BigDecimal("1.234"), "y", Year.of(-500));

    private static void assertKeptTheirMeaning(Graph graph) {
        assertThat(List.of(values(graph, "P90"), values(graph, "P82a")))
                .containsExactly(List.of("1.234"), List.of("-0500-01-01T00:00:00Z"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{template: '{@}'}",
                "{template: ' {@} '}",
                "{column: @, match: '(.*)'}",
                "{column: @, transform: padded}"
            })
    void settingsForTextLeaveTypedValuesAloneOnAnyWay(String source) {
        Mapper mapper = mapping(
                        SETTINGS.replaceFirst("%s", source.replace("@", "n")).replace("%s", source.replace("@", "y")))
                .transform("padded", text -> text + " ")
                .build();
        assertKeptTheirMeaning(mapper.toModel(TYPED).getGraph());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rejects.csv", "rejects.jsonl"})
    void rejectedTypedValuesReadBackTheSame(String name, @TempDir Path folder) {
        Mapper mapper = mapping(SETTINGS.replaceFirst("%s", "n").replace("%s", "y"))
                .onError(OnError.SKIP)
                .build();
        Iterator<List<Object>> twice = Collections.nCopies(2, List.of(TYPED.get("id"), TYPED.get("n"), TYPED.get("y")))
                .iterator();
        mapper.read(Input.from("table", () -> new RecordReader() {
                    @Override
                    public Object next() {
                        return twice.hasNext() ? twice.next() : null;
                    }

                    @Override
                    public Optional<List<String>> columns() {
                        return Optional.of(List.of("id", "n", "y"));
                    }
                }))
                .rejects(folder.resolve(name))
                .writeTo(StreamRDFLib.sinkNull());
        assertKeptTheirMeaning(convert(mapper, Input.of(folder.resolve(name))));
    }
}
