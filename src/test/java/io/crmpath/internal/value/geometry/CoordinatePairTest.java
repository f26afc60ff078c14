package io.crmpath.internal.value.geometry;

import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.mapping;
import static io.crmpath.testing.Fixtures.report;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Code;
import io.crmpath.input.Input;
import io.crmpath.testing.Graphs;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoordinatePairTest {
    private static Mapper mapper(String order) {
        return mapping(
                        "{model: place-historical-parthood, id: id, fields: [{part_of: id, part_of_coordinates: {point: {"
                                + order + ": at}}}]}")
                .build();
    }

    private static Input row(String cell) {
        return Input.ofObjects(List.of(Map.of("id", "a", "at", cell)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        latLon | 52.5, -13.4        | POINT (-13.4 52.5)
        latLon | 52.5,13            | POINT (13 52.5)
        latLon | 52,5 13,4          | POINT (13.4 52.5)
        latLon | 52,5,13,4          | POINT (13.4 52.5)
        latLon | (52 ; 13)          | POINT (13 52)
        latLon | 52° 30′ N 13° 15′ W | POINT (-13.25 52.5)
        lonLat | 113.4 52.5         | POINT (113.4 52.5)
        """)
    void oneCellGivesAPoint(String order, String cell, String point) {
        assertThat(Graphs.values(convert(mapper(order), row(cell)), "P168")).containsExactly(point);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"52,13", "52,5,13", "52.5", "113.4, 52.5", "52.5, 13.4, 80.1", "13°E 52°N"})
    void whatHasNoReadingOrSeveralIsRefused(String cell) {
        assertThat(report(mapper("latLon"), row(cell)).problems())
                .singleElement()
                .matches(problem -> problem.is(Code.BAD_GEOMETRY));
    }
}
