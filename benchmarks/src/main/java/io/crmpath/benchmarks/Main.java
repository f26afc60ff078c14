package io.crmpath.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** Runs the benchmark that the first argument names, from the project's root. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("crmpath-benchmark");
        try {
            switch (arguments[0]) {
                case "documents" -> DocumentSpeed.run();
                case "extract" -> ExtractSpeed.run(folder);
                case "sources" -> new SourceSpeed(folder).run();
                case "build" -> BuildSpeed.run(folder);
                case "match" -> new MatchSpeed(folder).run();
                case "proof" -> new Race(folder).run(0);
                case "startup" -> new Race(folder).startUp();
                case "growth" -> new Race(folder).growth();
                case "jmh" -> org.openjdk.jmh.Main.main(new String[] {Expansion.class.getName()});
                default -> new Race(folder).run(Integer.parseInt(arguments[0]));
            }
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }
}
