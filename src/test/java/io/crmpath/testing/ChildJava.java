package io.crmpath.testing;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts another JVM on the tests' class path, for what cannot be tried inside this one. */
public final class ChildJava {
    private ChildJava() {}

    /** A JVM whose heap has at most this many megabytes. */
    public static ProcessBuilder withHeap(int megabytes, Class<?> main, String... arguments) {
        ProcessBuilder java = of(main, arguments);
        List<String> command = new ArrayList<>(java.command());
        command.add(1, "-Xmx" + megabytes + "m");
        return java.command(command);
    }

    public static ProcessBuilder of(Class<?> main, String... arguments) {
        return new ProcessBuilder(Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1",
                                "-XX:+UseSerialGC",
                                "-cp",
                                classPath(),
                                main.getName()),
                        Stream.of(arguments))
                .toList());
    }

    private static String classPath() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(joining(File.pathSeparator));
    }
}
