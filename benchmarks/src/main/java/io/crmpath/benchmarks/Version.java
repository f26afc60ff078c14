package io.crmpath.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A version of crmpath, with the two ways to start its command. */
record Version(String name, Path jar, Path launcher) {
    /** Its launcher builds its jar, which benchmarks/run has seen to. */
    static final Version TODAY = new Version("crmpath", Path.of("target/launcher/crmpath.jar"), Path.of("bin/crmpath"));

    /** The release that the targets name. The first call builds it from the history. */
    static Version release() throws IOException, InterruptedException {
        String name = "0.2.0";
        Path folder = Path.of(Commands.output("compatibility/jars", name).get(0));
        return new Version(name, folder.resolve("command.jar"), folder.resolve("tree/bin/crmpath"));
    }

    /** {@code java -jar}, with Java's defaults but for these options. */
    List<String> java(String... options) {
        return Commands.of(Commands.JAVA, List.of(options), "-jar", jar);
    }
}
