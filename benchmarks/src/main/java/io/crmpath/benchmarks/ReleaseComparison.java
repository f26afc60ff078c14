package io.crmpath.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Times today's crmpath against the release, each started in the same way. */
final class ReleaseComparison {
    static final String SMALL_HEAP = "-Xmx256m";

    private static final int STARTS = 15;

    private ReleaseComparison() {}

    /** The release takes minutes for a million records, which is long enough to run only once. */
    static void build(Request request) throws IOException, InterruptedException {
        int count = request.records(1_000_000);
        Path project = LinkedProject.write(request.folder(), count);
        Path out = request.folder().resolve("out");
        compare(
                request,
                "build",
                0.5,
                count < 1_000_000 ? Turns.ROUNDS : 1,
                version -> Runner.of("build, " + version.name(), out, version.java(SMALL_HEAP), "build", project)
                        .checkedBy(folder -> Proof.hasLines(folder.resolve("api.jsonl"), count)));
    }

    static void startUp(Request request) throws IOException, InterruptedException {
        Workload groups = new GroupWorkload();
        groups.write(request.folder(), request.records(10));
        List<String> input = groups.arguments(request.folder());
        Path output = request.folder().resolve("output.ttl");
        // On its first use, a launcher builds its jar and its archive of classes.
        Commands.output(Version.release().launcher(), "--version");
        compare(
                request,
                "Start-up with java -jar",
                1,
                STARTS,
                version -> Runner.map("java -jar, " + version.name(), version.java(), input, "turtle", output));
        compare(
                request,
                "Start-up with the launcher",
                1,
                STARTS,
                version -> Runner.map("launcher, " + version.name(), version.launcher(), input, "turtle", output));
    }

    static void rows(Request request) throws IOException, InterruptedException {
        int count = request.records(300_000);
        Path table = request.folder().resolve("groups.tsv");
        Path output = request.folder().resolve("output.nt");
        List<String> lines = Stream.concat(Stream.of(Groups.HEADER), Groups.rows(count))
                .map(row -> String.join("\t", row))
                .toList();
        Files.write(table, lines);
        compare(
                request,
                "Row by row, as in Spark",
                1,
                Turns.ROUNDS,
                version -> Runner.of(
                                "rows, " + version.name(),
                                output,
                                Commands.JAVA,
                                "-cp",
                                version.jar() + File.pathSeparator + Commands.CLASSES,
                                RowLoop.class.getName(),
                                table,
                                output)
                        .checkedBy(file -> Proof.hasLines(file, count)));
    }

    /** The target is today's time as a multiple of the release's. */
    static void compare(Request request, String what, double target, int rounds, Function<Version, Runner> job)
            throws IOException, InterruptedException {
        Version release = Version.release();
        Runner now = job.apply(Version.TODAY);
        Runner then = job.apply(release);
        double ratio = Turns.take(List.of(now, then), rounds).ratio(now, then);
        request.targets().atMost(what + " / " + release.name(), ratio, target);
    }
}
