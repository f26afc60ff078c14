package io.crmpath.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Times the groups in each format against N-Triples, with Java's defaults. */
final class FormatComparison {
    private static final Workload GROUPS = new GroupWorkload();

    private FormatComparison() {}

    static void run(Request request) throws IOException, InterruptedException {
        GROUPS.write(request.folder(), request.records(GROUPS.usualCount()));
        List<Runner> main = mainFormats(request);
        List<Runner> runners = new ArrayList<>(main);
        if (request.all()) {
            otherFormats(request).forEach(runner -> runners.add(runner.once()));
        }
        Turns turns = Turns.take(runners, Turns.ROUNDS);
        Runner ntriples = main.get(0);
        turns.printRatios(ntriples);
        for (Runner format : main.subList(1, main.size())) {
            request.targets().atMost(format.name() + " / " + ntriples.name(), turns.ratio(format, ntriples), 1.3);
        }
    }

    /** API documents do not hold every triple, so they are left out. */
    static void prove(Request request) throws IOException, InterruptedException {
        int count = request.records(Proof.RECORDS);
        GROUPS.write(request.folder(), count);
        List<Runner> runners = new ArrayList<>(mainFormats(request));
        runners.addAll(otherFormats(request));
        runners.removeIf(runner -> runner.command().contains("linked-art-api"));
        Proof.sameGraph(runners, count);
    }

    private static List<Runner> mainFormats(Request request) {
        return List.of(
                format(request, "ntriples", "nt"),
                format(request, "turtle", "ttl"),
                format(request, "trig", "trig"),
                format(request, "linked-art", "jsonl"),
                format(request, "linked-art-api", "jsonl"));
    }

    private static List<Runner> otherFormats(Request request) {
        return List.of(
                format(request, "nquads", "nq"),
                format(request, "jsonld", "jsonld"),
                format(request, "rdfxml", "rdf"),
                format(request, "jsonld-1.0", "json"),
                format(request, "ntriples", "nt.gz"));
    }

    private static Runner format(Request request, String format, String extension) {
        return Runner.map(
                extension.endsWith(".gz") ? format + ", compressed" : format,
                Version.TODAY.java(),
                GROUPS.arguments(request.folder()),
                format,
                request.folder().resolve("output." + extension));
    }
}
