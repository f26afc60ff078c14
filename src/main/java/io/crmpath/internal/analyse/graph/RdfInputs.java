package io.crmpath.internal.analyse.graph;

import io.crmpath.file.FileSource;
import io.crmpath.internal.base.yaml.YamlReader;
import io.crmpath.internal.write.linkedart.LinkedArtContext;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;

/**
 * RDF files and streams that are read as one graph.
 *
 * @param contexts the file of each additional JSON-LD context, by its URL
 * @param streams each stream with the name that messages use for it
 */
public record RdfInputs(
        List<Path> files,
        Map<String, Path> contexts,
        List<Map.Entry<String, InputStream>> streams,
        GraphProgress progress) {
    public TripleInput triples() {
        return new TripleInput(this::readInto, progress);
    }

    public void readInto(Consumer<Triple> sink) {
        Map<String, String> texts = new HashMap<>();
        contexts.forEach((url, file) -> texts.put(url, YamlReader.text(FileSource.of(file))));
        TripleReader reader = new TripleReader(
                files,
                url -> Optional.ofNullable(texts.get(url))
                        .or(() -> LinkedArtContext.bundled().document(url)),
                sink,
                progress);
        files.forEach(reader::read);
        streams.forEach(stream -> reader.read(stream.getValue(), stream.getKey()));
    }
}
