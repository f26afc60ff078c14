package io.crmpath.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Shows how memory and time grow at ten times the groups. The output is discarded, since it would be 37 GB. */
final class Growth {
    /** The heap is resident from the start. A run that outgrows it fails, and any other growth shows in the peak. */
    private static final String FIXED_HEAP = "-Xms128m -Xmx128m -XX:+AlwaysPreTouch";

    private Growth() {}

    static void run(Request request) throws IOException, InterruptedException {
        int count = request.records(1_000_000);
        Timing.printHeader();
        Timing small = time(request.folder(), count);
        Timing large = time(request.folder(), 10 * count);
        System.out.printf(Locale.ROOT, "Ten times the records take %.1f times as long.%n", large.wall() / small.wall());
        request.targets()
                .atMost(
                        "Peak memory, ten times the records / once",
                        (double) large.megabytes() / small.megabytes(),
                        1.2);
    }

    private static Timing time(Path folder, int count) throws IOException, InterruptedException {
        Workload groups = new GroupWorkload();
        groups.write(folder, count);
        List<String> command = Commands.of(
                Version.TODAY.launcher(),
                List.of("map", "--base", Groups.BASE, "--format=ntriples", "-o", "/dev/null"),
                groups.arguments(folder));
        return Timing.of(command, FIXED_HEAP).print(count + " records");
    }
}
