package io.crmpath.mapping;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.shared;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Severity;
import io.crmpath.extract.Extraction;
import io.crmpath.extract.Extractor;
import io.crmpath.input.Input;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.PublicFiles;
import io.crmpath.testing.Workbooks;
import io.crmpath.validate.Validator;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the mappings in examples/ on invented rows, and on the public files that they were written for. */
class ExampleMappingsTest {
    private static final Path MAPPINGS = Path.of("examples/mappings");
    private static final Path ROWS = Path.of("src/test/resources/rows");

    private static Mapper mapperOf(String mapping) {
        return Mapper.builder(Mapping.load(MAPPINGS.resolve(mapping + ".yaml"))).build();
    }

    private static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\..*", "");
    }

    private static Graph invented(String file) {
        return convert(mapperOf(stem(Path.of(file))), Input.of(ROWS.resolve(file)));
    }

    private static void assertComesBackAndConforms(String mapping, Path file, int entities) {
        Mapper mapper = mapperOf(mapping);
        Graph graph = convert(mapper, Input.of(file));
        Extraction extraction = Extractor.of(mapper.model(), BASE).extract(graph);
        assertThat(extraction.records()).hasSize(entities);
        assertThat(extraction.unaccountedByProperty()).isEmpty();
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        extraction.writeCsv(table);
        Graphs.assertSame(
                convert(Mapper.builder(mapper.model()).base(BASE).build(), input("t.csv", table.toByteArray())), graph);
        assertThat(Validator.of(mapper.model()).validate(graph)).isEmpty();
    }

    @Test
    void eachHasInventedRows() {
        assertThat(list(ROWS, ""))
                .map(ExampleMappingsTest::stem)
                .containsAll(list(MAPPINGS, ".yaml").stream()
                        .map(ExampleMappingsTest::stem)
                        .filter(name -> !name.equals("nga"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            ror.csv,                   3
            nga-media.csv,             3
            nga-constituents.csv,      5
            nga-altnames.csv,          2
            geohisto-departements.csv, 3
            geohisto-regions.csv,      2
            historic-england.csv,      4
            periodo.json,              3
            whg.tsv,                   3
            eac-cpf.xml,               1
            tei.xml,                   2
            oai-dc.xml,                1
            marc.xml,                  1
            museumplus.xml,            1
            lido.xml,                  1
            group-v1-to-group.jsonl,   2
            """)
    void inventedRowsComeBackAndConform(String file, int entities) {
        assertComesBackAndConforms(stem(Path.of(file)), ROWS.resolve(file), entities);
    }

    @PublicFiles
    @ParameterizedTest
    @CsvSource(textBlock = """
            ror,                   ror/20250226_new_records_metadata.csv,                409
            nga-media,             nga-media/media_items.csv,                            428
            nga-constituents,      nga-constituents/constituents.corporate.csv,          2669
            nga-altnames,          nga-constituents/constituents_altnames.corporate.csv, 2669
            geohisto-departements, geohisto/departements.csv,                            114
            geohisto-regions,      geohisto/regions.csv,                                 35
            historic-england,      historic-england/HE_Periods1_20260408.csv,            149
            periodo,               periodo/initial-data.json,                            512
            whg,                   whg/lp7_100.xlsx,                                     100
            eac-cpf,               eac-cpf,                                              90
            tei,                   tei,                                                  405
            oai-dc,                oai-dc,                                               79
            marc,                  marc,                                                 1
            museumplus,            museumplus,                                           4
            lido,                  lido,                                                 21
            """)
    void realFilesComeBackAndConform(String mapping, String file, int entities) {
        assertComesBackAndConforms(mapping, shared("real/" + file), entities);
    }

    /** Each row has the days on which the file's time-spans begin or end, in the order of their text. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nga-constituents.csv      | P82a | 1710-01-01 1843-01-01 1907-01-01 1962-01-01
            nga-constituents.csv      | P82b | 1735-12-31 1843-12-31 1907-12-31 1962-12-31
            historic-england.csv      | P82a | -0319-01-01 -729999-01-01 0001-01-01 1888-01-01
            historic-england.csv      | P82b | -12499-12-31 0061-12-31 0061-12-31
            periodo.json              | P82a | -4099-01-01 0101-01-01 1888-01-01
            periodo.json              | P81a | 0200-12-31
            periodo.json              | P81b | 0640-01-01
            periodo.json              | P82b | -0076-12-31 0649-12-31
            geohisto-departements.csv | P82a | 1950-02-01 1950-02-01 1999-10-15
            eac-cpf.xml               | P82a | 1901-01-01 1901-03-04 1905-01-01 1920-01-01 1950-06-07
            marc.xml                  | P82b | 1900-12-31
            museumplus.xml            | P82b | 1860-12-31
            geohisto-regions.csv      | P82b | 1999-10-14
            """)
    void datesAreTakenOutOfTheirCells(String file, String bound, String days) {
        assertThat(Graphs.values(invented(file), bound))
                .map(moment -> moment.replaceFirst("T.*", ""))
                .isEqualTo(List.of(days.split(" ", -1)));
    }

    @Test
    void theJoinOfTwoTablesHasTheNamesOfBoth() {
        Graph graph = Graphs.empty();
        mapperOf("nga")
                .read(Input.of(ROWS.resolve("nga-constituents.csv")))
                .join("names", Input.of(ROWS.resolve("nga-altnames.csv")))
                .writeTo(StreamRDFLib.graph(graph));
        assertThat(Graphs.values(graph, "P190"))
                .containsAll(Graphs.values(invented("nga-altnames.csv"), "P190"))
                .containsAll(Graphs.values(invented("nga-constituents.csv"), "P190"));
    }

    @Test
    void anAuthoritysOwnIriReplacesAnotherSpelling() {
        assertThat(Graphs.values(invented("tei.xml"), "L54")).containsExactly("https://sws.geonames.org/1/");
    }

    @Test
    void lidoHasOneProductionWhateverItsLanguagesAndOnlyMakersInIt() {
        Graph graph = invented("lido.xml");
        assertThat(Graphs.values(graph, "P14")).containsExactly(BASE + "group/press", "https://people.example/ada");
        assertThat(Graphs.values(graph, "P82a")).containsExactly("1921-07-01T00:00:00Z", "2005-08-01T00:00:00Z");
        assertThat(Graphs.values(graph, "P45")).containsExactly("http://vocab.getty.edu/aat/300014109");
        assertThat(Graphs.values(graph, "P32")).containsExactly(BASE + "concept/type/letterpress");
        assertThat(Graphs.values(graph, "P62")).containsExactly(BASE + "concept/type/seal");
        assertThat(Graphs.values(graph, "P7")).containsExactly(BASE + "place/Mockford");
        assertThat(Graphs.values(graph, "P90")).containsExactly("58.5");
        assertThat(Graphs.values(graph, "P190")).contains("Voucher", "Gutschein", "Ben Placeholder", "Sampleton");
    }

    @Test
    void rowsWithOneIdAreMerged() {
        Graphs.assertShape(invented("nga-altnames.csv"), """
                <group/70001> a E74 ;
                  P1 [ a E33_E41 ; P190 "Quillon & Daughters" ; P2 <concept/type/trade%20name> ],
                     [ a E33_E41 ; P190 "Quillon, Daughters and Co." ; P2 <concept/type/earlier%20name> ] .
                <group/70002> a E74 ; P1 [ a E33_E41 ; P190 "Atelier du Héron" ; P2 aat:300404670 ] .
                <concept/type/trade%20name> a E55 ; rdfs:label "Trade name" .
                <concept/type/earlier%20name> a E55 ; rdfs:label "Earlier name" .
                aat:300404670 a E55 .""");
    }

    @Test
    void aWorkbookWithNumbersGivesTheGraphOfItsRowsAsText() {
        String sheet = read(ROWS.resolve("whg.tsv"))
                .lines()
                .map(line -> Workbooks.row(Arrays.stream(line.split("\t", -1))
                        .map(cell ->
                                cell.isEmpty() ? "<c/>" : cell.matches("-?[\\d.]+") ? Workbooks.number(cell, 0) : cell)
                        .toArray(String[]::new)))
                .collect(joining());
        Graph graph = convert(mapperOf("whg"), input("w.xlsx", Workbooks.of(false, sheet)));
        assertThat(Graphs.values(graph, "P168")).containsExactly("POINT (-3.25 54.5)", "POINT (139.125 35.75)");
        Graphs.assertSame(graph, invented("whg.tsv"));
    }

    @Test
    void jsonKeysThatTheMappingLeavesUnusedAreNamed() {
        String json = read(ROWS.resolve("periodo.json")).replace("\"url\":", "\"remark\": \"wet\", \"url\":");
        assertThat(report(mapperOf("periodo"), input("p.json", json)).problems())
                .singleElement()
                .satisfies(notice -> {
                    assertThat(notice.severity()).isEqualTo(Severity.NOTICE);
                    assertThat(notice.message()).contains("\"remark\"");
                });
    }
}
