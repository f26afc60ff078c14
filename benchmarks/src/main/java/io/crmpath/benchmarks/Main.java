package io.crmpath.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.io.file.PathUtils;

/** Runs a benchmark from the project's root: {@code Main BENCHMARK [RECORDS] [all]}. A number alone stands for groups. */
public final class Main {
    private static final List<String> WITH_TARGETS =
            List.of("groups", "objects", "build", "caller", "formats", "startup", "extract", "rows");

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        boolean named = !arguments[0].matches("\\d+");
        String benchmark = named ? arguments[0] : "groups";
        List<String> rest = List.of(arguments).subList(named ? 1 : 0, arguments.length);
        Targets targets = new Targets();
        for (String name : benchmark.equals("targets") ? WITH_TARGETS : List.of(benchmark)) {
            Path folder = Files.createTempDirectory("crmpath-benchmark");
            try {
                Request request = Request.parse(rest, folder, targets);
                if (benchmark.equals("targets")) {
                    System.out.println("\n" + name);
                    if (name.equals("startup")) {
                        request = new Request(OptionalInt.empty(), false, folder, targets);
                    }
                }
                run(name, request);
            } finally {
                PathUtils.deleteDirectory(folder);
            }
        }
        targets.print();
    }

    private static void run(String benchmark, Request request) throws Exception {
        switch (benchmark) {
            case "groups" -> PeerComparison.groups(request);
            case "objects" -> PeerComparison.objects(request);
            case "formats" -> FormatComparison.run(request);
            case "build" -> ReleaseComparison.build(request);
            case "startup" -> ReleaseComparison.startUp(request);
            case "rows" -> ReleaseComparison.rows(request);
            case "extract" -> ExtractSpeed.run(request);
            case "caller" -> CallerShare.run(request);
            case "growth" -> Growth.run(request);
            case "options" -> OptionComparison.run(request);
            case "sources" -> new SourceSpeed(request.folder()).run(request.records(2_600_000));
            case "match" -> new MatchSpeed(request.folder()).run(request.records(1_000_000));
            case "documents" -> DocumentSpeed.run(request.records(200_000));
            case "maps" -> MapSpeed.run(request.records(200_000));
            case "jmh" ->
                org.openjdk.jmh.Main.main(
                        new String[] {Expansion.class.getName(), "-p", "count=" + request.records(1024)});
            case "proof" -> {
                PeerComparison.prove(request);
                FormatComparison.prove(request);
            }
            default -> throw new IllegalArgumentException("there is no benchmark called " + benchmark);
        }
    }
}
