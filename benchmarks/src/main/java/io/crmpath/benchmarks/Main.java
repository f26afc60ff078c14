package io.crmpath.benchmarks;

import java.io.IOException;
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
                case "caller" -> CallerShare.run(folder);
                case "maps" -> MapSpeed.run();
                case "proof" -> prove(folder);

                case "objects" -> new Race(folder, new TateWorkload()).run(150_000);
                case "formats" -> new Race(folder, new GroupWorkload()).formats(1_000_000);
                case "startup" -> Extremes.startUp(folder);
                case "growth" -> Extremes.growth(folder);
                case "jmh" -> org.openjdk.jmh.Main.main(new String[] {Expansion.class.getName()});
                default -> new Race(folder, new GroupWorkload()).run(Integer.parseInt(arguments[0]));
            }
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    private static void prove(Path folder) throws IOException, InterruptedException {
        Race groups = new Race(folder, new GroupWorkload());
        groups.proveContestants();
        groups.proveFormats();
        if (Files.exists(TateWorkload.SOURCE)) {
            new Race(folder, new TateWorkload()).proveContestants();
        }
    }
}
