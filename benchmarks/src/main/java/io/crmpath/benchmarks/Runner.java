package io.crmpath.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A whole process that writes a graph. Its command is completed by the output's name.
 *
 * @param slow whether it takes so long that it runs only once
 */
record Runner(String name, String extension, List<String> command, boolean slow) {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String JAR = "target/launcher/crmpath.jar";

    /** The options of Java with which a program starts. */
    enum Start {
        DEFAULT(List.of()),

        /** Those of {@code bin/crmpath}, but for its archive of classes. */
        TUNED(List.of("-XX:+UseSerialGC", "-XX:+UseTransparentHugePages", "@bin/java-options"));

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        final List<String> options;

        Start(List<String> options) {
            this.options = options;
        }

        String of(String program) {
            return program + ", " + name().toLowerCase(Locale.ROOT);
        }
    }

    /** {@code java -jar} by default, and else the launcher. */
    static Runner crmpath(Start start, String format, String extension, List<String> arguments) {
        return new Runner(
                start.of("crmpath " + format),
                extension,
                joined(
                        start == Start.TUNED ? List.of("bin/crmpath") : List.of(JAVA, "-jar", JAR),
                        List.of("map", "--base", Groups.BASE, "--format", format),
                        arguments,
                        List.of("-o")),
                false);
    }

    static Runner java(Start start, String name, Class<?> main, String... arguments) {
        return new Runner(
                start.of(name),
                "nt",
                joined(
                        List.of(JAVA),
                        start.options,
                        List.of("-cp", System.getProperty("java.class.path"), main.getName()),
                        List.of(arguments)),
                false);
    }

    Runner asSlow() {
        return new Runner(name, extension, command, true);
    }

    Path output(Path folder) {
        return folder.resolve("output." + extension);
    }

    Timing time(Path output, String javaOptions) throws IOException, InterruptedException {
        return Timing.of(joined(command, List.of(output.toString())), javaOptions);
    }

    /** The runners take turns, and each one's median counts. */
    static Map<Runner, Timing> measure(List<Runner> runners, int rounds, Path folder)
            throws IOException, InterruptedException {
        Map<Runner, List<Timing>> timings = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (Runner runner : runners) {
                if (round == 0 || !runner.slow) {
                    timings.computeIfAbsent(runner, absent -> new ArrayList<>())
                            .add(runner.time(runner.output(folder), ""));
                    Files.deleteIfExists(runner.output(folder));
                }
            }
        }
        Timing.printHeader();
        Map<Runner, Timing> medians = new LinkedHashMap<>();
        timings.forEach((runner, all) -> medians.put(
                runner,
                all.stream()
                        .sorted(Comparator.comparingDouble(Timing::wall))
                        .toList()
                        .get(all.size() / 2)
                        .print(runner.name)));
        return medians;
    }

    @SafeVarargs
    private static List<String> joined(List<String>... parts) {
        List<String> all = new ArrayList<>();
        for (List<String> part : parts) {
            all.addAll(part);
        }
        return all;
    }
}
