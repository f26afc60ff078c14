package io.crmpath.extract;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.facade.Facade;
import io.crmpath.internal.analyse.graph.GraphProgress;
import io.crmpath.internal.analyse.graph.RdfInputs;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;

/**
 * RDF files as one graph, read offline. The files may be RDF in any syntax (detected by extension, optionally gzipped),
 * Linked Art documents as JSON Lines, or folders of such files. Named graphs are merged. The Linked Art context is
 * built in, and nothing is ever fetched. Immutable, though a stream can be read only once.
 */
public final class RdfFiles extends Facade<RdfInputs> {
    /** What is being counted. */
    public enum Stage {
        /** The triples that have been read. */
        TRIPLES,
        /** The nodes of the model's class that have been visited. The count restarts if another pass is needed. */
        ENTITIES
    }

    /** A progress listener, called on the thread that started the extraction or validation. */
    @FunctionalInterface
    public interface Progress {
        /**
         * Reports progress. {@code share} goes from 0 to 1 in each stage, and does not advance while a stream is read.
         */
        void update(Stage stage, long count, double share);
    }

    private final RdfInputs inputs;

    private RdfFiles(RdfInputs inputs) {
        super(inputs);
        this.inputs = inputs;
    }

    /** Files for an extractor or a validator, which keep the graph on disk. Nothing is read yet. */
    public static RdfFiles of(List<Path> files) {
        return of(files, Map.of());
    }

    /** As {@link #of(List)}, with a file for each further JSON-LD context that the documents name by its URL. */
    public static RdfFiles of(List<Path> files, Map<String, Path> contexts) {
        return new RdfFiles(new RdfInputs(
                List.copyOf(requireNonNull(files, "files")),
                Map.copyOf(requireNonNull(contexts, "contexts")),
                List.of(),
                GraphProgress.NONE));
    }

    /** A copy that also reads a stream of Turtle, TriG or N-Triples. Messages refer to the stream by {@code name}. */
    public RdfFiles and(InputStream stream, String name) {
        Map.Entry<String, InputStream> named =
                Map.entry(requireNonNull(name, "name"), requireNonNull(stream, "stream"));
        return new RdfFiles(new RdfInputs(
                inputs.files(),
                inputs.contexts(),
                Stream.concat(inputs.streams().stream(), Stream.of(named)).toList(),
                inputs.progress()));
    }

    /** A copy with a progress listener, which is called every few thousand triples and every few hundred entities. */
    public RdfFiles onProgress(Progress listener) {
        requireNonNull(listener, "listener");
        return new RdfFiles(new RdfInputs(inputs.files(), inputs.contexts(), inputs.streams(), new GraphProgress() {
            @Override
            public void read(long triples, double share) {
                listener.update(Stage.TRIPLES, triples, share);
            }

            @Override
            public void walked(long entities, double share) {
                listener.update(Stage.ENTITIES, entities, share);
            }
        }));
    }

    /**
     * Reads files into an in-memory graph.
     *
     * @throws CrmPathException with the line and column if a file is malformed or needs another remote context
     * @throws UncheckedIOException if a file cannot be read
     */
    public static Graph read(List<Path> files) {
        return read(files, Map.of());
    }

    /** As {@link #read(List)}, with a file for each further JSON-LD context that the documents name by its URL. */
    public static Graph read(List<Path> files, Map<String, Path> contexts) {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        of(files, contexts).inputs.readInto(graph::add);
        return graph;
    }
}
