package io.crmpath.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles Java sources in this JVM. */
final class Javac {
    private Javac() {}

    /** The Java files beneath a folder. */
    static List<Path> sources(Path folder) {
        return Folders.walk(folder).stream()
                .filter(file -> file.toString().endsWith(".java"))
                .map(folder::resolve)
                .toList();
    }

    /** Fails the test if the files do not compile. */
    static void compile(List<Path> files, Path classPath, Path classes) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(
                        Stream.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", classes), files.stream())
                .map(Object::toString)
                .toArray(String[]::new);
        int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
        assertThat(status).as(messages.toString(UTF_8)).isZero();
    }
}
