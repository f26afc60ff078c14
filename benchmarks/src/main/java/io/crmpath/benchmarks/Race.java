package io.crmpath.benchmarks;

import static java.util.Objects.requireNonNull;

import io.crmpath.extract.RdfFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Times whole processes side by side, each writing the same records to a file. */
final class Race {
    private static final String SMALL_HEAP = "-Xmx128m";
    private static final int PROOF_RECORDS = 300;
    private static final int ROUNDS = 3;
    private static final int STARTS = 15;

    private final Path folder;
    private final Path input;
    private final Path helped;

    /** A way to the triples. Its command is completed by the output's name. */
    private record Runner(String name, String extension, List<String> command, String javaOptions, boolean slow) {
        Runner asSlow() {
            return new Runner(name, extension, command, javaOptions, true);
        }
    }

    Race(Path folder) {
        this.folder = folder;
        this.input = folder.resolve("groups.csv");
        this.helped = folder.resolve("helped.csv");
    }

    /** With no records to time, it only proves that all runners give the same graph. */
    void run(int count) throws IOException, InterruptedException {
        Runner ours = crmpath("ntriples", "nt");
        Runner carml = new Runner("CARML", "nt", java(Carml.class, helped), "", true);
        Runner jena = new Runner("Jena loop", "nt", java(JenaLoop.class, input), "", false);
        Runner bytes = new Runner("byte loop", "nt", java(ByteLoop.class, input), "", false);
        List<Runner> compared =
                List.of(crmpath("turtle", "ttl"), crmpath("linked-art", "jsonl"), crmpath("jsonld", "jsonld"));
        List<Runner> all = new ArrayList<>(List.of(ours));
        all.addAll(compared);
        all.addAll(List.of(crmpath("nquads", "nq"), crmpath("trig", "trig"), crmpath("rdfxml", "rdf")));
        all.addAll(List.of(crmpath("jsonld-1.0", "json").asSlow(), carml, jena));
        all.addAll(List.of(new Runner("Jena loop, Turtle", "ttl", java(JenaLoop.class, input), "", true), bytes));

        prove(all);
        if (count == 0) {
            return;
        }
        generate(count);
        Map<Runner, Timing> timings = measure(all, ROUNDS);
        ToDoubleFunction<Runner> wall =
                runner -> requireNonNull(timings.get(runner)).wall();
        figure("speedup over CARML", wall.applyAsDouble(carml) / wall.applyAsDouble(ours));
        figure("speedup over the Jena loop", wall.applyAsDouble(jena) / wall.applyAsDouble(ours));
        figure("time against the byte loop", wall.applyAsDouble(ours) / wall.applyAsDouble(bytes));
        compared.forEach(other ->
                figure(other.name() + " against ntriples", wall.applyAsDouble(other) / wall.applyAsDouble(ours)));
    }

    /** Ten rows against a program that only initialises Jena, from the same jar. */
    void startUp() throws IOException, InterruptedException {
        generate(10);
        Runner ours = crmpath("turtle", "ttl");
        Runner bare = new Runner(
                "crmpath, java -jar",
                "ttl",
                Stream.concat(
                                Stream.of(javaCommand(), "-jar", "target/launcher/crmpath.jar"),
                                ours.command().stream().skip(1))
                        .toList(),
                "",
                false);
        Runner jena = new Runner(
                "Jena only",
                "none",
                List.of(
                        javaCommand(),
                        "-cp",
                        "target/launcher/crmpath.jar:benchmarks/target/classes",
                        JenaOnly.class.getName()),
                "",
                false);
        Map<Runner, Timing> timings = measure(List.of(ours, bare, jena), STARTS);
        figure(
                "start-up against Jena",
                requireNonNull(timings.get(ours)).wall()
                        / requireNonNull(timings.get(jena)).wall());
    }

    /** One and ten million records in the small heap. The output is discarded, since it would be 35 GB. */
    void growth() throws IOException, InterruptedException {
        List<Double> walls = new ArrayList<>();
        Timing.printHeader();
        for (int count : List.of(1_000_000, 10_000_000)) {
            Groups.write(input, Groups.HEADER, Groups.rows(count));
            walls.add(Timing.of(
                            Stream.concat(crmpath("ntriples", "nt").command().stream(), Stream.of("/dev/null"))
                                    .toList(),
                            SMALL_HEAP)
                    .print(count + " records")
                    .wall());
        }
        figure("time for ten times the records", walls.get(1) / walls.get(0));
    }

    private void prove(List<Runner> runners) throws IOException, InterruptedException {
        generate(PROOF_RECORDS);
        Graph first = null;
        for (Runner runner : runners) {
            time(runner);
            Graph graph = withBlankInnerNodes(RdfFiles.read(List.of(output(runner))));
            first = first == null ? graph : first;
            if (graph.size() < PROOF_RECORDS || !graph.isIsomorphicWith(first)) {
                throw new IllegalStateException(runner.name() + " gives another graph than "
                        + runners.get(0).name());
            }
        }
        System.out.println("On " + PROOF_RECORDS + " records, all give the same graph up to the names of inner nodes.");
    }

    /** The runners take turns, and each one's median counts. Slow ones run once. */
    private Map<Runner, Timing> measure(List<Runner> runners, int rounds) throws IOException, InterruptedException {
        Map<Runner, List<Timing>> timings = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (Runner runner : runners) {
                if (round == 0 || !runner.slow()) {
                    timings.computeIfAbsent(runner, absent -> new ArrayList<>()).add(time(runner));
                    Files.deleteIfExists(output(runner));
                }
            }
        }
        Timing.printHeader();
        Map<Runner, Timing> medians = new HashMap<>();
        timings.forEach((runner, all) -> medians.put(
                runner,
                all.stream()
                        .sorted(Comparator.comparingDouble(Timing::wall))
                        .toList()
                        .get(all.size() / 2)
                        .print(runner.name())));
        return medians;
    }

    private Timing time(Runner runner) throws IOException, InterruptedException {
        Files.deleteIfExists(output(runner));
        return Timing.of(
                Stream.concat(
                                runner.command().stream(),
                                Stream.of(output(runner).toString()))
                        .toList(),
                runner.javaOptions());
    }

    private void generate(int count) throws IOException {
        Groups.write(input, Groups.HEADER, Groups.rows(count));
        Groups.write(helped, Carml.HEADER, Groups.rows(count).map(Carml::withHelpers));
    }

    private Path output(Runner runner) {
        return folder.resolve("output." + runner.extension());
    }

    private Runner crmpath(String format, String extension) {
        return new Runner(
                "crmpath " + format,
                extension,
                List.of(
                        "bin/crmpath",
                        "map",
                        "--model",
                        "group",
                        "--base",
                        Groups.BASE,
                        "--format",
                        format,
                        input.toString(),
                        "-o"),
                SMALL_HEAP,
                false);
    }

    /** The others get Java's default heap, and the collector that crmpath's launcher chooses. */
    private static List<String> java(Class<?> main, Path source) {
        return List.of(
                javaCommand(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName(),
                source.toString());
    }

    private static String javaCommand() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    private static Graph withBlankInnerNodes(Graph graph) {
        UnaryOperator<Node> hide = node -> node.isURI() && node.getURI().matches(Groups.BASE + "group/[^/]+/.+")
                ? NodeFactory.createBlankNode(node.getURI())
                : node;
        Graph result = GraphMemFactory.createDefaultGraphSameTerm();
        graph.stream()
                .forEach(triple -> result.add(
                        hide.apply(triple.getSubject()), triple.getPredicate(), hide.apply(triple.getObject())));
        return result;
    }

    private static void figure(String name, double value) {
        System.out.printf(Locale.ROOT, "%s: %.2f%n", name, value);
    }
}
