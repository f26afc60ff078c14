package io.crmpath.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a whole process cost, as GNU time reports it. */
record Timing(double wall, double cpu, long megabytes) {
    static final String HEADER = String.format(Locale.ROOT, "%-44s %8s %8s %8s", "", "wall s", "CPU s", "peak MB");

    /** Runs a command, which must succeed. */
    static Timing of(List<String> command, String javaOptions) throws IOException, InterruptedException {
        Path figures = Files.createTempFile("timing", ".txt");
        Path log = Files.createTempFile("timing", ".log");
        try {
            ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                            Stream.of("/usr/bin/time", "-f", "%e %U %S %M", "-o", figures.toString()), command.stream())
                    .toList());
            builder.environment().put("JAVA_OPTS", javaOptions);
            if (builder.redirectErrorStream(true)
                            .redirectOutput(log.toFile())
                            .start()
                            .waitFor()
                    != 0) {
                throw new IOException("a timed process failed:\n" + Files.readString(log));
            }
            double[] numbers = Arrays.stream(Files.readString(figures).strip().split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return new Timing(numbers[0], numbers[1] + numbers[2], Math.round(numbers[3] / 1024));
        } finally {
            Files.delete(figures);
            Files.delete(log);
        }
    }

    static void printHeader() {
        System.out.println(HEADER);
    }

    String line(String name) {
        return String.format(Locale.ROOT, "%-44s %8.2f %8.2f %8d", name, wall, cpu, megabytes);
    }

    Timing print(String name) {
        System.out.println(line(name));
        return this;
    }
}
