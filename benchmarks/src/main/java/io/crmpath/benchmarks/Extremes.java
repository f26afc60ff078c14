package io.crmpath.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Times runs of very few records, and of very many. */
final class Extremes {
    private static final int STARTS = 15;

    private Extremes() {}

    /** Ten rows against a program that only initialises Jena, from the same jar. */
    static void startUp(Path folder) throws IOException, InterruptedException {
        Workload groups = new GroupWorkload();
        groups.write(folder, 10);
        List<String> jena =
                List.of(Runner.JAVA, "-cp", Runner.JAR + ":benchmarks/target/classes", JenaOnly.class.getName());
        Runner.measure(
                List.of(
                        Runner.crmpath(Runner.Start.TUNED, "turtle", "ttl", groups.arguments(folder)),
                        Runner.crmpath(Runner.Start.DEFAULT, "turtle", "ttl", groups.arguments(folder)),
                        new Runner("Jena only", "none", jena, false)),
                STARTS,
                folder);
    }

    /** One and ten million records in a small heap. The output is discarded, since it would be 35 GB. */
    static void growth(Path folder) throws IOException, InterruptedException {
        Runner ours = Runner.crmpath(Runner.Start.TUNED, "ntriples", "nt", new GroupWorkload().arguments(folder));
        Timing.printHeader();
        for (int count : List.of(1_000_000, 10_000_000)) {
            Groups.write(folder.resolve("groups.csv"), Groups.HEADER, Groups.rows(count));
            ours.time(Path.of("/dev/null"), "-Xmx128m").print(count + " records");
        }
    }
}
