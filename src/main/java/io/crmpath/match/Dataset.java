package io.crmpath.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.extract.Extraction;
import io.crmpath.extract.Extractor;
import io.crmpath.extract.RdfFiles;
import io.crmpath.input.Input;
import io.crmpath.internal.file.FileNames;
import io.crmpath.internal.file.Gzip;
import io.crmpath.internal.problem.FileFailure;
import io.crmpath.mapping.Mapping;
import io.crmpath.model.ReferenceModel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.jspecify.annotations.Nullable;

/** One side of a {@link Matching}. Immutable, though an input that is a stream can be read only once. */
public final class Dataset {
    private static final int PEEK = 4_096;
    private static final Pattern MAPPING = Pattern.compile("(?s)\\s*\\{(?=.*\"model\"\\s*:)(?=.*\"input\"\\s*:).*");

    final @Nullable Mapping mapping;
    final Function<ReferenceModel, List<Input>> inputs;
    final @Nullable String base;
    final List<Path> files;

    private Dataset(
            @Nullable Mapping mapping,
            Function<ReferenceModel, List<Input>> inputs,
            @Nullable String base,
            List<Path> files) {
        this.mapping = mapping;
        this.inputs = inputs;
        this.base = base;
        this.files = files;
    }

    /** A file or folder of records whose headers are keys, a mapping that names its files, or RDF. Its name and its start tell which. */
    public static Dataset of(Path file) {
        Path first = firstFile(requireNonNull(file, "file"));
        String name = first.toString();
        String start = FileNames.hasExtension(name, "json", "jsonl", "ndjson") ? start(first) : "";
        if (FileNames.hasExtension(name, "ttl", "nt", "nq", "trig", "rdf", "owl", "n3", "jsonld", "trix")
                || start.contains("\"@context\"")) {
            return new Dataset(
                    null,
                    model -> records(Extractor.of(model).extract(RdfFiles.of(List.of(file))), FileNames.of(file)),
                    null,
                    List.of(file));
        }
        return FileNames.hasExtension(name, "yaml", "yml")
                        || MAPPING.matcher(start).matches()
                ? of(Mapping.load(file))
                : of(Input.of(file));
    }

    /** Records whose headers are the model's keys. */
    public static Dataset of(Input records) {
        requireNonNull(records, "records");
        return new Dataset(null, model -> List.of(records), null, List.of());
    }

    /** The files that a mapping names. */
    public static Dataset of(Mapping mapping) {
        requireNonNull(mapping, "mapping");
        return new Dataset(mapping, model -> mapping.inputs(), null, List.of());
    }

    /** The entities of a graph. Their ids are their IRIs. */
    public static Dataset of(Graph graph) {
        requireNonNull(graph, "graph");
        return new Dataset(null, model -> records(Extractor.of(model).extract(graph), "graph"), null, List.of());
    }

    /** Gives the base under which its local ids are published. Only links in RDF need it. */
    public Dataset base(String iri) {
        return new Dataset(mapping, inputs, requireNonNull(iri, "iri"), files);
    }

    /** The model of its mapping, if it has one. */
    public Optional<ReferenceModel> model() {
        return Optional.ofNullable(mapping).map(Mapping::model);
    }

    private static List<Input> records(Extraction extraction, String name) {
        for (Diagnostic warning : extraction.warnings()) {
            if (warning.is(Code.NO_ENTITIES)) {
                throw new CrmPathException(
                        Diagnostic.error(Code.NO_ENTITIES, Position.of(name), warning.message(), warning.hint()));
            }
        }
        return List.of(Input.of(extraction.records()).named(name));
    }

    private static Path firstFile(Path file) {
        if (!Files.isDirectory(file)) {
            return file;
        }
        try (Stream<Path> inside = Files.walk(file)) {
            return inside.filter(Files::isRegularFile)
                    .min(Comparator.naturalOrder())
                    .orElse(file);
        } catch (IOException e) {
            throw FileFailure.reading(file, e);
        }
    }

    private static String start(Path file) {
        try (InputStream in = Gzip.unpacked(Files.newInputStream(file))) {
            return new String(in.readNBytes(PEEK), UTF_8);
        } catch (IOException e) {
            throw FileFailure.reading(file, e);
        }
    }
}
