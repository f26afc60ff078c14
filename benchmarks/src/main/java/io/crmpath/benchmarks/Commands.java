package io.crmpath.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Puts command lines together. */
final class Commands {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** The benchmarks' own classes, without their libraries. */
    static final String CLASSES = "benchmarks/target/classes";

    private Commands() {}

    /** A list among the words stands for its items. */
    static List<String> of(Object... words) {
        return Stream.of(words)
                .flatMap(
                        word -> word instanceof List<?> list ? of(list.toArray()).stream() : Stream.of(word.toString()))
                .toList();
    }

    /** Starts a class of the benchmarks. */
    static List<String> java(List<String> options, Class<?> main) {
        return of(JAVA, options, "-cp", System.getProperty("java.class.path"), main.getName());
    }

    /** Runs a command that is not timed, which must succeed, and returns the lines that it prints. */
    static List<String> output(Object... words) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(of(words))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", of(words)) + " failed");
        }
        return printed.lines().toList();
    }
}
