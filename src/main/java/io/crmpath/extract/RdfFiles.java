package io.crmpath.extract;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.file.FileSource;
import io.crmpath.internal.document.DocumentReader;
import io.crmpath.internal.linkedart.LinkedArtContext;
import io.crmpath.internal.problem.FileFailure;
import io.crmpath.internal.rdf.RdfFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;

/** Reads RDF files into one graph, offline. */
public final class RdfFiles {
    private RdfFiles() {}

    /**
     * Reads files in any RDF syntax, told by the extension and gzipped or not; Linked Art documents as JSON Lines; and
     * folders of such files. Named graphs are merged. The Linked Art context is built in, and nothing is ever fetched.
     *
     * @throws CrmPathException with the line and column if a file is broken or needs another remote context
     * @throws UncheckedIOException if a file cannot be read
     */
    public static Graph read(List<Path> files) {
        return read(files, Map.of());
    }

    /** As {@link #read(List)}, with a file for each further JSON-LD context that the documents name by its URL. */
    public static Graph read(List<Path> files, Map<String, Path> contexts) {
        Map<String, String> texts = new HashMap<>();
        requireNonNull(contexts, "contexts")
                .forEach((url, file) -> texts.put(url, DocumentReader.text(FileSource.of(file))));
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        requireNonNull(files, "files").forEach(file -> read(file, graph, texts));
        return graph;
    }

    private static void read(Path file, Graph graph, Map<String, String> contexts) {
        if (!Files.isDirectory(file)) {
            RdfFile.parse(
                    FileSource.of(file),
                    RdfFile.into(graph),
                    url -> Optional.ofNullable(contexts.get(url))
                            .or(() -> LinkedArtContext.bundled().document(url)));
            return;
        }
        try (Stream<Path> listed = Files.list(file)) {
            listed.filter(inside -> !inside.getFileName().toString().startsWith("."))
                    .sorted()
                    .forEach(inside -> read(inside, graph, contexts));
        } catch (IOException e) {
            throw FileFailure.reading(file, e);
        }
    }
}
