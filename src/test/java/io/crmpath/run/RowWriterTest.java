package io.crmpath.run;

import static io.crmpath.testing.Fixtures.mapperBuilder;
import static io.crmpath.testing.Fixtures.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.output.Format;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Writing the results of a row converter: merged rows, and the options of the JSON formats. */
class RowWriterTest {
    private final Mapper merging =
            mapperBuilder("group").repeatedIds(RepeatedIds.MERGE).build();

    @ParameterizedTest
    @EnumSource(Format.class)
    void mergedResultsGiveTheBytesOfAWholeConversion(Format format) {
        List<Map<String, Object>> records = List.of(
                Map.of("id", "a", "name", "One", "label", "A"),
                Map.of("id", "a", "name", "Two", "label", "B"),
                Map.of("id", "b", "name", "Three"));
        List<Diagnostic> expected = new ArrayList<>();
        List<Diagnostic> reported = new ArrayList<>();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (RowConverter rows = merging.rowConverter("records");
                RowWriter writer = rows.writer(format, out, reported::add)) {
            records.forEach(record -> writer.merge(rows.convert(record)));
        }

        assertThat(out.toString(UTF_8))
                .isEqualTo(text(merging.read(Input.of(records)).onProblem(expected::add), format));
        assertThat(reported)
                .map(Diagnostic::message)
                .isEqualTo(expected.stream().map(Diagnostic::message).toList());
    }

    @Test
    void aWriterTakesTheOptionsOfAConversion() {
        Mapper periods = mapperBuilder("period").build();
        Map<String, Object> record = Map.of("id", "a", "name", "One");
        FileSource frame = FileSource.of(Path.of("examples/frame.jsonld"));
        WriterOptions framed = WriterOptions.DEFAULT.frame(frame);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (RowConverter rows = periods.rowConverter("records");
                RowWriter writer = rows.writer(Format.JSONLD_1_0, out, unheard -> {}, framed)) {
            writer.write(rows.convert(record));
            assertThatThrownBy(() -> rows.writer(Format.TURTLE, out, unheard -> {}, framed))
                    .hasMessageContaining("turtle does not have");
        }

        assertThat(out.toString(UTF_8))
                .isEqualTo(text(periods.read(Input.of(List.of(record))).frame(frame), Format.JSONLD_1_0));
    }
}
