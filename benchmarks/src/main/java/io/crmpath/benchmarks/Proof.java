package io.crmpath.benchmarks;

import io.crmpath.extract.RdfFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;

/** Shows that the programs which are compared do the same work. */
final class Proof {
    static final int RECORDS = 1_000;

    private static final Pattern INNER = Pattern.compile(Pattern.quote(Groups.BASE) + "(group|object)/[^/]+/.+");

    private Proof() {}

    /** The runners give one graph, up to the names of the nodes inside an entity. */
    static void sameGraph(List<Runner> runners, int records) throws IOException, InterruptedException {
        Set<String> first = null;
        for (Runner runner : runners) {
            Set<String> own = new HashSet<>();
            runner.checkedBy(file -> own.addAll(statements(RdfFiles.read(List.of(file)))))
                    .time();
            first = first == null ? own : first;
            if (own.size() < records || !own.equals(first)) {
                throw new IllegalStateException(runner.name() + " has " + firstBeyond(own, first) + " where "
                        + runners.get(0).name() + " has " + firstBeyond(first, own));
            }
        }
        System.out.println("On " + records + " records, all " + runners.size()
                + " give the same graph up to the names of inner nodes.");
    }

    /** The two write the same lines, each as often, in any order. */
    static void sameLines(Runner one, Runner other) throws IOException, InterruptedException {
        List<String> expected = sortedLines(one);
        List<String> found = sortedLines(other);
        if (!found.equals(expected)) {
            throw new IllegalStateException(other.name() + " has " + found.size() + " lines with "
                    + firstBeyond(Set.copyOf(found), Set.copyOf(expected)) + " where " + one.name() + " has "
                    + expected.size() + " with " + firstBeyond(Set.copyOf(expected), Set.copyOf(found)));
        }
        System.out.println("The " + other.name() + " writes the same " + found.size() + " lines as crmpath.");
    }

    static void hasLines(Path file, int atLeast) throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            if (lines.limit(atLeast).count() < atLeast) {
                throw new IllegalStateException("records were lost from " + file);
            }
        }
    }

    private static List<String> sortedLines(Runner runner) throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>();
        runner.checkedBy(file -> lines.addAll(Files.readAllLines(file))).time();
        Collections.sort(lines);
        return lines;
    }

    private static String firstBeyond(Set<String> some, Set<String> others) {
        return some.stream()
                .filter(statement -> !others.contains(statement))
                .sorted()
                .findFirst()
                .orElse("nothing");
    }

    /** Inner nodes form trees, so each is identified by its descendants. One that nothing links to stays as it is. */
    private static Set<String> statements(Graph graph) {
        return graph.stream()
                .filter(triple ->
                        !isInner(triple.getSubject()) || !graph.contains(Node.ANY, Node.ANY, triple.getSubject()))
                .map(triple -> triple.getSubject() + " " + said(graph, triple))
                .collect(Collectors.toSet());
    }

    private static String said(Graph graph, Triple triple) {
        Node object = triple.getObject();
        return triple.getPredicate() + " "
                + (isInner(object)
                        ? graph.stream(object, Node.ANY, Node.ANY)
                                .map(inner -> said(graph, inner))
                                .sorted()
                                .toList()
                        : NodeFmtLib.strNT(object));
    }

    private static boolean isInner(Node node) {
        return node.isURI() && INNER.matcher(node.getURI()).matches();
    }
}
