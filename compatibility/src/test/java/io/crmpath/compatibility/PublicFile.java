package io.crmpath.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A line of a release's .ci/real-files: an example mapping, the public file that it reads, and flags such as a join. */
record PublicFile(Path mapping, Path input, List<String> flags) {
    static final Path FOLDER = Path.of("../shared/real");

    /** Skips the test if the public files are missing, or fails it under {@code -Dbytes}. */
    static void assumePresent() {
        if (Comparison.demandsBytes(Build.newestRelease())) {
            assertThat(FOLDER).as("the public files, which -Dbytes needs").isDirectory();
        }
        assumeTrue(Files.isDirectory(FOLDER), () -> FOLDER + " is missing");
    }

    static List<PublicFile> of(Build release) throws IOException {
        List<PublicFile> files = Files.readAllLines(release.tree().resolve(".ci/real-files")).stream()
                .filter(line -> line.startsWith("convert "))
                .map(line -> parse(release, line))
                .toList();
        assertThat(files).as("the public files of %s", release).isNotEmpty();
        return files;
    }

    /** The line is {@code convert MAPPING FILE COUNT [FLAG...]}. */
    private static PublicFile parse(Build release, String line) {
        List<String> words = Arrays.stream(line.split(" +", -1))
                .map(word -> word.replace("\"", "").replace("$real", FOLDER.toString()))
                .toList();
        return new PublicFile(
                release.tree().resolve("examples/mappings/" + words.get(1) + ".yaml"),
                FOLDER.resolve(words.get(2)),
                words.subList(4, words.size()));
    }

    @Override
    public String toString() {
        return Folders.stem(mapping) + " " + input.getFileName();
    }
}
