package io.crmpath.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Severity;
import io.crmpath.mapping.Mapping;
import io.crmpath.run.Conversion;
import io.crmpath.run.OnError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The session that all tests share, and the same files for it and for a single machine. */
final class Fixtures {
    static final String BASE = "https://example.org/";
    static final SparkMapper.Settings STRICT = mapper -> mapper.base(BASE);
    static final SparkMapper.Settings SKIPPING = mapper -> mapper.base(BASE).onError(OnError.SKIP);

    /** It stops with the JVM. For a few rows, generating code takes longer than it saves. */
    static final SparkSession SPARK = SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 3)
            .config("spark.sql.adaptive.enabled", false)
            .config("spark.sql.codegen.wholeStage", false)
            .getOrCreate();

    private Fixtures() {}

    static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Dataset<Row> read(Path file) {
        return file.toString().endsWith(".csv")
                ? SPARK.read().option("header", true).csv(file.toString())
                : SPARK.read().json(file.toString());
    }

    static Mapper mapper(Path mapping, SparkMapper.Settings settings) {
        Mapper.Builder builder = Mapper.builder(Mapping.load(mapping));
        settings.apply(builder);
        return builder.build();
    }

    /** Each diagnostic as "line code value". */
    static List<String> brief(Dataset<Row> problems) {
        List<String> all = new ArrayList<>();
        for (Row row : problems.collectAsList()) {
            for (Row problem : row.<Row>getList(2)) {
                all.add(problem.getAs("line") + " " + problem.getAs("code") + " " + problem.getAs("value"));
            }
        }
        return all;
    }

    static List<String> brief(List<Diagnostic> problems, Severity severity) {
        return problems.stream()
                .filter(problem -> problem.severity() == severity)
                .map(problem -> problem.position().line() + " " + problem.code() + " " + problem.value())
                .toList();
    }

    /** Compares the graphs, and gives the single machine's problems. */
    static List<Diagnostic> assertSameGraph(SparkConversion onSpark, Conversion alone) {
        List<Diagnostic> problems = new ArrayList<>();
        Graphs.assertSame(Graphs.of(onSpark.triples()), Graphs.of(alone.onProblem(problems::add)));
        return problems;
    }

    /** Compares the errors or warnings, which must have these codes. */
    static void assertSameProblems(Dataset<Row> onSpark, List<Diagnostic> alone, Severity severity, String... codes) {
        List<String> expected = brief(alone, severity);
        assertThat(expected).map(problem -> problem.split(" ", -1)[1]).containsExactlyInAnyOrder(codes);
        assertThat(brief(onSpark)).containsExactlyInAnyOrderElementsOf(expected);
    }
}
