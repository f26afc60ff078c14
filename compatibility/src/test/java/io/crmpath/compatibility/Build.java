package io.crmpath.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The sources of one version of crmpath, and the folder in which compatibility/jars has left its jars. */
record Build(Path tree, Path jars) {

    static Build today() {
        return new Build(Path.of("").toAbsolutePath(), Path.of(property("today")));
    }

    /** In the order of .ci/releases, the oldest first. */
    static Stream<Build> releases() {
        return Arrays.stream(property("releases").split(File.pathSeparator, -1))
                .map(folder -> new Build(Path.of(folder, "tree"), Path.of(folder)));
    }

    /** The releases that have projects, joins, matching, the row-by-row API and the enum of codes. */
    static Stream<Build> releasesSince020() {
        return releases().filter(release -> release.isAtLeast("0.2.0"));
    }

    static Build newestRelease() {
        return releases().reduce((older, newer) -> newer).orElseThrow();
    }

    private static String property(String name) {
        assertThat(System.getProperty(name))
                .withFailMessage("run these tests with .ci/compatibility, which builds the jars that they compare")
                .isNotBlank();
        return System.getProperty(name);
    }

    /** Only for a release. */
    boolean isAtLeast(String version) {
        return Version.parse(toString()).compareTo(Version.parse(version)) >= 0;
    }

    Path library() {
        return jars.resolve("library.jar");
    }

    /** The command's jar, which also holds every dependency of the library. */
    Path command() {
        return jars.resolve("command.jar");
    }

    List<String> pinnedApi() throws IOException {
        return Files.readAllLines(tree.resolve("src/test/resources/api.txt"));
    }

    /** Runs the command, which must succeed. A list among the arguments stands for its items. */
    Command.Result run(Object... arguments) {
        return Command.run(this, arguments);
    }

    /** The version of a release, or "today". */
    @Override
    public String toString() {
        return jars.getFileName().toString().replaceFirst("-\\p{XDigit}+$", "");
    }
}
