package io.crmpath.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.run.Conversion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

final class Graphs {
    private Graphs() {}

    static Graph empty() {
        return GraphMemFactory.createDefaultGraphSameTerm();
    }

    static Graph of(Dataset<Row> triples) {
        Graph graph = empty();
        triples.collectAsList()
                .forEach(row -> graph.add(
                        NodeFactory.createURI(row.getString(0)),
                        NodeFactory.createURI(row.getString(1)),
                        row.isNullAt(3)
                                ? NodeFactory.createURI(row.getString(2))
                                : NodeFactory.createLiteralDT(
                                        row.getString(2), NodeFactory.getType(row.getString(3)))));
        return graph;
    }

    static Graph of(Conversion alone) {
        Graph graph = empty();
        alone.writeTo(StreamRDFLib.graph(graph));
        return graph;
    }

    static List<Path> parts(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith("part-"))
                    .toList();
        }
    }

    static void assertSame(Graph actual, Graph expected) {
        assertThat(actual.find().toSet())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(expected.find().toSet());
    }
}
