package io.crmpath.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.JavaValues;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.geometry.Axis;
import io.crmpath.internal.value.geometry.Geometries;
import io.crmpath.internal.value.iri.Iris;
import io.crmpath.testing.Fixtures;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {

    private static String attempt(Supplier<String> reader) {
        try {
            return reader.get();
        } catch (UnlocatedProblem problem) {
            return problem.code().toString();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            42        | UNSTATED | 42
            +007      | UNSTATED | 7
            −4.50     | UNSTATED | -4.50
            .5        | UNSTATED | 0.5
            1e3       | UNSTATED | 1000
            4,5       | UNSTATED | 4.5
            0,125     | UNSTATED | 0.125
            1.234,5   | UNSTATED | 1234.5
            1,234.5   | UNSTATED | 1234.5
            1'234     | UNSTATED | 1234
            1 234 567 | UNSTATED | 1234567
            1.234     | UNSTATED | 1.234
            1,234     | UNSTATED | ambiguous-number
            1.234     | AMBIGUOUS | ambiguous-number
            1.25      | AMBIGUOUS | 1.25
            1,234     | POINT    | 1234
            1,234     | COMMA    | 1.234
            1.234     | COMMA    | 1234
            1.5       | COMMA    | bad-number
            12 cm     | UNSTATED | bad-number
            1 2       | UNSTATED | bad-number
            -         | UNSTATED | bad-number
            7 1/2     | UNSTATED | 7.5
            -7-3/8    | COMMA    | -7.375
            7¼        | UNSTATED | 7.25
            7 ¼       | UNSTATED | 7.25
            −½        | UNSTATED | -0.5
            7¹⁄₁₆     | UNSTATED | 7.0625
            3/4       | UNSTATED | 0.75
            3/6       | UNSTATED | 0.5
            1/3       | UNSTATED | bad-number
            7⅔        | UNSTATED | bad-number
            71/2      | UNSTATED | bad-number
            1/0       | UNSTATED | bad-number
            01/02     | UNSTATED | bad-number
            7 - 1/2   | UNSTATED | bad-number
            1.5 1/2   | UNSTATED | bad-number
            1e9999    | UNSTATED | bad-number
            """)
    void numbers(String text, DecimalMark mark, String expected) {
        assertThat(attempt(() -> Numbers.read(new TextCell(text), mark))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            point(8.5 47.4)                                                        | POINT (8.5 47.4)
            SRID=4326;POINT (16.074648 52.62206)                                   | POINT (16.074648 52.62206)
            POINT (0.1234567890123456 0.0000001)                                   | POINT (0.1234567890123456 0.0000001)
            {"type":"Point","coordinates":[8.5,47.4,400]}                          | POINT Z(8.5 47.4 400)
            {"type":"Feature","geometry":{"type":"MultiPoint","coordinates":[[1,2]]}} | MULTIPOINT ((1 2))
            {"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,0]]]}           | POLYGON ((0 0, 1 0, 1 1, 0 0))
            {"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1]]]}                 | bad-geometry
            {"type":"Point","coordinates":[8.5]}                                   | bad-geometry
            {"type":"Point","coordinates":[1,2],"crs":{"name":"EPSG:2056"}}        | bad-geometry
            {"type":                                                               | bad-geometry
            POINT (47.4 181)                                                       | bad-geometry
            POINT (NaN 1)                                                          | bad-geometry
            POINT (1 2) POINT (3 4)                                                | bad-geometry
            geo:47.4,8.5                                                           | POINT (8.5 47.4)
            {"type":"Point","coordinates":[1,2],"crs":{"name":"EPSG:43260"}}       | bad-geometry
            {"type":"Point","coordinates":[1,2],"crs":{"name":"urn:ogc:def:crs:EPSG:6.6:4326"}} | POINT (1 2)
            {"type":"Point","coordinates":[1,2],"crs":"urn:ogc:def:crs:OGC:1.3:CRS84"} | POINT (1 2)
            {"type":"LineString","coordinates":[[1,2],[3,4,5]]}                    | bad-geometry
            {"type":"LineString","coordinates":[[1,2,0],[3,4,5]]}                  | LINESTRING Z(1 2 0, 3 4 5)
            {"type":"LineString","coordinates":[[1,2]]}                            | bad-geometry
            GEOMETRYCOLLECTION (POINT (1 2), POINT Z (1 2 3))                      | bad-geometry
            GEOMETRYCOLLECTION (POINT (1 2), POINT M (1 2 3))                      | bad-geometry
            POINT M (1 2 3)                                                        | POINT M(1 2 3)
            POINT Z (1 2 NaN)                                                      | bad-geometry
            POINT Z (1 2 1e999)                                                    | bad-geometry
            POLYGON ((0 0, 1 1, 0 0))                                              | bad-geometry
            POLYGON ((0 0, 1 1, 1 1, 0 0))                                         | bad-geometry
            MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (1 1, 2 1, 1 1)))                 | bad-geometry
            POLYGON Z((0 0 1, 1 0 1, 1 1 1, 0 0 2))                                | bad-geometry
            {"type":"Point","coordinates":[1,2],"spatialReference":{"wkid":27700}} | bad-geometry
            {"type":"Point","coordinates":[1,2],"spatialReference":{"wkid":4326}}  | POINT (1 2)
            POINT EMPTY                                                            | bad-geometry
            47.4, 8.5                                                              | bad-geometry
            """)
    void geometries(String text, String expected) {
        assertThat(attempt(() -> Geometries.read(new TextCell(text), ""))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            LATITUDE  | 52,500          | 52.500
            LATITUDE  | −52.5°          | -52.5
            LATITUDE  | 1e-5            | 0.00001
            LATITUDE  | 52°30′N         | 52.5
            LATITUDE  | S 52° 30,6'     | -52.51
            LATITUDE  | 52º30’36” s     | -52.51
            LATITUDE  | 52°30'36''S     | -52.51
            LATITUDE  | 52°30'15.5"N    | 52.50430556
            LATITUDE  | -0°30′          | -0.5
            LATITUDE  | 52d30m36s       | 52.51
            LATITUDE  | 52d30m36sS      | -52.51
            LATITUDE  | 52 30 36 N      | 52.51
            LATITUDE  | 33.5s           | -33.5
            LONGITUDE | 004:45:00W      | -4.75
            LONGITUDE | 4.75e           | 4.75
            LONGITUDE | 4°45′O          | bad-geometry
            LONGITUDE | 0045W           | bad-geometry
            LATITUDE  | 52°30'36s       | bad-geometry
            LATITUDE  | 4°45′E          | bad-geometry
            LATITUDE  | -52.5 S         | bad-geometry
            LATITUDE  | 52°60′N         | bad-geometry
            LATITUDE  | 52.5°30′N       | bad-geometry
            LATITUDE  | 52°30″N         | bad-geometry
            LATITUDE  | 90°0′1″N        | bad-geometry
            LATITUDE  | 52 30           | bad-geometry
            LATITUDE  | 52.30.15N       | bad-geometry
            """)
    void degrees(Axis axis, String text, String expected) {
        assertThat(attempt(() -> axis.read(text).toPlainString())).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://a.example/a b",
                "https://a.example/100%",
                "https://a.example/a#b#c",
                "https://a.example/a/../b",
                "https:/a.example",
                "http:///a",
                "https://a.example:x/",
                "https://a.example/<a>",
                "file:a.tif",
                "aat:"
            })
    void refusesIrisThatAParserWouldRejectOrRewrite(String text) {
        assertThat(attempt(() -> new Iris(Fixtures.BASE, Namespaces.KNOWN).recognise(text)))
                .isEqualTo("bad-iri");
    }

    @Test
    void javaValuesKeepTheirMeaning() {
        List<Object> given = List.of(
                23.0,
                0.1f,
                1e21,
                new BigDecimal("4.50"),
                7L,
                Year.of(-499),
                LocalDate.of(1919, 4, 1),
                Instant.EPOCH,
                OffsetDateTime.parse("2021-09-22T00:00-04:00"),
                java.sql.Date.valueOf("1919-04-01"),
                URI.create("urn:x:1"),
                Optional.of(" a "),
                new int[] {1, 2});
        assertThat(given.stream().map(value -> String.valueOf(Cells.normalise(JavaValues.cell(value)))))
                .containsExactly(
                        "23",
                        "0.1",
                        "1000000000000000000000",
                        "4.50",
                        "7",
                        "-0499",
                        "1919-04-01",
                        "1970-01-01T00:00:00Z",
                        "2021-09-22T00:00:00-04:00",
                        "1919-04-01",
                        "urn:x:1",
                        "a",
                        "[1, 2]");
        assertThat(attempt(() -> String.valueOf(Cells.normalise(JavaValues.cell(Double.NaN)))))
                .isEqualTo("bad-number");
        assertThat(attempt(() -> String.valueOf(Cells.normalise(JavaValues.cell(new Object())))))
                .isEqualTo("unsupported-value");
        assertThat(attempt(() -> Value.string("a\uD835").text())).isEqualTo("broken-text");
    }
}
