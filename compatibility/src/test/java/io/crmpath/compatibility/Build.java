package io.crmpath.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The sources of one version of crmpath, and the folder in which .ci/compatibility has left its jars. */
record Build(Path tree, Path jars) {

    static Build today() {
        return new Build(Path.of(""), Path.of(property("today")));
    }

    static Stream<Build> releases() {
        return Arrays.stream(property("releases").split(File.pathSeparator, -1))
                .map(folder -> new Build(Path.of(folder, "tree"), Path.of(folder)));
    }

    private static String property(String name) {
        assertThat(System.getProperty(name))
                .withFailMessage("run these tests with .ci/compatibility, which builds the jars that they compare")
                .isNotBlank();
        return System.getProperty(name);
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

    /** The standard output of the command, which must succeed. */
    String run(Object... arguments) {
        return java(Stream.concat(Stream.of("-jar", command()), Arrays.stream(arguments))
                .toArray());
    }

    /** The standard output of a Java process, which must succeed. */
    String java(Object... arguments) {
        // The runs are short, so the optimising compiler would only cost time.
        List<String> line = Stream.concat(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java"), "-XX:TieredStopAtLevel=1"),
                        Arrays.stream(arguments))
                .map(Object::toString)
                .toList();
        try {
            Path out = jars.resolve("out.txt");
            Path err = jars.resolve("err.txt");
            Process process = new ProcessBuilder(line)
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                assertThat(process.waitFor(5, TimeUnit.MINUTES))
                        .as("%s ends", line)
                        .isTrue();
            } finally {
                process.destroyForcibly();
            }
            assertThat(process.exitValue())
                    .as("%s%n%s", line, Files.readString(err))
                    .isZero();
            return Files.readString(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Compiles the Java files beneath a folder, which must succeed. */
    static void compile(Path sources, Path classPath, Path classes) throws IOException {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        try (Stream<Path> files = Files.walk(sources)) {
            String[] arguments = Stream.concat(
                            Stream.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", classes),
                            files.filter(file -> file.toString().endsWith(".java")))
                    .map(Object::toString)
                    .toArray(String[]::new);
            int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
            assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
        }
    }

    @Override
    public String toString() {
        return jars.getFileName().toString();
    }
}
