package io.crmpath.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's command accepts all that each release accepted. */
class ReleasedCommandTest {
    private final Build today = Build.today();

    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releases")
    void keepsItsCommandsFlagsAndValues(Build release) {
        List<String> accepted = CommandListing.of(today);
        assertThat(CommandListing.of(release))
                .contains("crmpath map", "crmpath map --help", "crmpath map -o VALUE", "crmpath map --format=turtle")
                .filteredOn(line -> !accepted.contains(line))
                .as("what the command has lost since %s", release)
                .isEmpty();
    }

    /** The other tests bypass the jar's entry point. */
    @Test
    void givesTheSameOutputInAProcessOfItsOwn(@TempDir Path folder) throws IOException, InterruptedException {
        List<String> arguments = List.of("map", "--model=group", "--base=https://example.org/", "examples/group.csv");
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        ProcessBuilder builder = new ProcessBuilder(
                        java.toString(), "-jar", today.command().toString())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.command().addAll(arguments);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue())
                .as(Files.readString(folder.resolve("err")))
                .isZero();
        assertThat(Files.readString(folder.resolve("out")))
                .isNotEmpty()
                .isEqualTo(today.run(arguments).out());
    }
}
