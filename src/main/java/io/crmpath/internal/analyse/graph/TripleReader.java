package io.crmpath.internal.analyse.graph;

import io.crmpath.file.FileSource;
import io.crmpath.internal.base.io.Gzip;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.ontology.rdf.RdfFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;

/** Sends the triples of files and folders to a sink, and reports progress. */
final class TripleReader extends StreamRDFBase {
    private static final int PROGRESS_INTERVAL = 1 << 12;

    private final Function<String, Optional<String>> contexts;
    private final Consumer<Triple> sink;
    private final GraphProgress progress;
    private long totalBytes;
    private long bytes;
    private long triples;

    TripleReader(
            List<Path> all,
            Function<String, Optional<String>> contexts,
            Consumer<Triple> sink,
            GraphProgress progress) {
        this.contexts = contexts;
        this.sink = sink;
        this.progress = progress;
        if (!progress.equals(GraphProgress.NONE)) {
            all.forEach(path -> visit(path, file -> totalBytes += size(file)));
        }
    }

    void read(Path fileOrFolder) {
        visit(fileOrFolder, file -> RdfFile.parse(FileSource.of(file), this::counted, this, contexts));
    }

    void read(InputStream stream, String name) {
        try {
            RdfFile.parse(Gzip.decompressIfGzip(stream), Lang.TRIG, name, this, contexts);
        } catch (IOException e) {
            throw FileFailure.reading(name, e);
        }
    }

    @Override
    public void triple(Triple triple) {
        sink.accept(triple);
        if (++triples % PROGRESS_INTERVAL == 0) {
            progress.read(triples, totalBytes == 0 ? 0 : Math.min(1, (double) bytes / totalBytes));
        }
    }

    @Override
    public void quad(Quad quad) {
        triple(quad.asTriple());
    }

    private InputStream counted(InputStream in) {
        return new ProxyInputStream(in) {
            @Override
            protected void afterRead(int count) {
                bytes += Math.max(0, count);
            }
        };
    }

    private static long size(Path file) {
        try {
            return Files.size(file);
        } catch (IOException e) {
            throw FileFailure.reading(file, e);
        }
    }

    /** Keeps only the file names of a folder in memory, since there may be a million. */
    private static void visit(Path path, Consumer<Path> visitor) {
        if (!Files.isDirectory(path)) {
            visitor.accept(path);
            return;
        }
        try (Stream<Path> listed = Files.list(path)) {
            listed.map(Path::getFileName)
                    .filter(name -> !name.toString().startsWith("."))
                    .sorted()
                    .forEach(name -> visit(path.resolve(name), visitor));
        } catch (IOException e) {
            throw FileFailure.reading(path, e);
        }
    }
}
