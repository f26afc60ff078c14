package io.crmpath.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Spark module keeps its public declarations. They are read from its sources, which needs no Spark. */
class ReleasedSparkTest {
    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releases")
    void keepsItsDeclarations(Build release) throws IOException {
        List<String> declared = declarations(Build.today());
        assertThat(declarations(release))
                .anyMatch(line -> line.contains("SparkMapper: map("))
                .filteredOn(line -> !declared.contains(line))
                .as("what the Spark module has lost since %s", release)
                .isEmpty();
    }

    private static List<String> declarations(Build build) throws IOException {
        return SourceApi.of(build.tree().resolve("spark/src/main/java"));
    }
}
