package io.crmpath.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;

/** Finds the options that {@code bin/crmpath} gives Java on this machine, by having it start this class in place of its jar. */
public final class LauncherOptions {
    private LauncherOptions() {}

    public static void main(String[] arguments) {
        ManagementFactory.getRuntimeMXBean().getInputArguments().forEach(System.out::println);
    }

    static List<String> all() throws IOException, InterruptedException {
        String main = "JAVA_OPTS=-cp " + Commands.CLASSES + " " + LauncherOptions.class.getName();
        return Commands.output("env", main, Version.TODAY.launcher());
    }

    /** Those that are there for speed. */
    static List<String> tuning() throws IOException, InterruptedException {
        return all().stream()
                .filter(option -> option.startsWith("-X") && !option.startsWith("-Xlog"))
                .toList();
    }

    /** Those that can serve another program, which the archive of crmpath's classes cannot. */
    static List<String> forPeers() throws IOException, InterruptedException {
        return tuning().stream()
                .filter(option -> !option.startsWith("-XX:SharedArchiveFile"))
                .toList();
    }
}
