package io.crmpath.benchmarks;

import io.crmpath.extract.RdfFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;

/** Shows that runners give one graph, up to the names of the nodes inside an entity. */
final class Proof {
    private static final Pattern INNER = Pattern.compile(Pattern.quote(Groups.BASE) + "(group|object)/[^/]+/.+");

    private Proof() {}

    static void run(List<Runner> runners, Path folder, int records) throws IOException, InterruptedException {
        Set<String> first = null;
        for (Runner runner : runners) {
            runner.time(runner.output(folder), "");
            Set<String> own = statements(RdfFiles.read(List.of(runner.output(folder))));
            Files.delete(runner.output(folder));
            first = first == null ? own : first;
            if (own.size() < records || !own.equals(first)) {
                throw new IllegalStateException(runner.name() + " has " + firstBeyond(own, first) + " where "
                        + runners.get(0).name() + " has " + firstBeyond(first, own));
            }
        }
        System.out.println("On " + records + " records, all " + runners.size()
                + " give the same graph up to the names of inner nodes.");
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
