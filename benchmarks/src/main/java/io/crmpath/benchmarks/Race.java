package io.crmpath.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times crmpath and its peers side by side, each writing the same graph to a file, with Java's defaults and with tuned options. */
final class Race {
    private static final int PROOF_RECORDS = 1_000;
    private static final int ROUNDS = 3;

    private final Path folder;
    private final Workload workload;

    Race(Path folder, Workload workload) {
        this.folder = folder;
        this.workload = workload;
    }

    void run(int count) throws IOException, InterruptedException {
        prove(contestants(Runner.Start.TUNED));
        workload.write(folder, count);
        List<Runner> tuned = contestants(Runner.Start.TUNED);
        List<Runner> usual = contestants(Runner.Start.DEFAULT);
        List<Runner> all = IntStream.range(0, tuned.size())
                .boxed()
                .flatMap(i -> Stream.of(tuned.get(i), usual.get(i)))
                .toList();
        printRatios(Runner.measure(all, ROUNDS, folder));
    }

    void formats(int count) throws IOException, InterruptedException {
        workload.write(folder, count);
        printRatios(Runner.measure(formats(), 1, folder));
    }

    void proveContestants() throws IOException, InterruptedException {
        prove(contestants(Runner.Start.TUNED));
    }

    void proveFormats() throws IOException, InterruptedException {
        prove(formats());
    }

    private void prove(List<Runner> runners) throws IOException, InterruptedException {
        workload.write(folder, PROOF_RECORDS);
        Proof.run(runners, folder, PROOF_RECORDS);
    }

    private List<Runner> contestants(Runner.Start start) {
        String[] inputs = {workload.name(), folder.toString(), String.join(",", workload.tables())};
        List<Runner> all = new ArrayList<>(List.of(
                Runner.crmpath(start, "ntriples", "nt", workload.arguments(folder)),
                Runner.java(start, "DuckDB", DuckDb.class, inputs),
                Runner.java(start, "mapping-template", MappingTemplate.class, inputs)
                        .asSlow(),
                Runner.java(start, "CARML", Carml.class, inputs).asSlow()));
        if (workload instanceof GroupWorkload) {
            String table = folder.resolve("groups.csv").toString();
            all.add(Runner.java(start, "Jena loop", JenaLoop.class, table).asSlow());
            all.add(Runner.java(start, "byte loop", ByteLoop.class, table));
        }
        return all;
    }

    private List<Runner> formats() {
        return List.of(
                format("ntriples", "nt"),
                format("turtle", "ttl"),
                format("linked-art", "jsonl"),
                format("jsonld", "jsonld"),
                format("nquads", "nq"),
                format("trig", "trig"),
                format("rdfxml", "rdf"),
                format("jsonld-1.0", "json"));
    }

    private Runner format(String format, String extension) {
        return Runner.crmpath(Runner.Start.TUNED, format, extension, workload.arguments(folder));
    }

    private static void printRatios(Map<Runner, Timing> timings) {
        Map.Entry<Runner, Timing> first = timings.entrySet().iterator().next();
        System.out.println("Times as long as " + first.getKey().name() + ":");
        timings.forEach((runner, timing) -> System.out.printf(
                Locale.ROOT,
                "%-30s %8.2f%n",
                runner.name(),
                timing.wall() / first.getValue().wall()));
    }
}
