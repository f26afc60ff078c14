package io.crmpath.internal.analyse.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.extract.Extraction;
import io.crmpath.extract.Extractor;
import io.crmpath.extract.RdfFiles;
import io.crmpath.input.Input;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.Gzip;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.mapping.Mapping;
import io.crmpath.model.ReferenceModel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * One of the datasets to match.
 *
 * @param inputs supplies the records, which for RDF depend on the model
 * @param files the RDF files that are read, which no output may overwrite
 */
public record DatasetInput(
        @Nullable Mapping mapping,
        Function<ReferenceModel, List<Input>> inputs,
        @Nullable String base,
        List<Path> files) {
    private static final int PEEK_BYTES = 4_096;
    private static final Pattern MAPPING = Pattern.compile("(?s)\\s*\\{(?=.*\"model\"\\s*:)(?=.*\"input\"\\s*:).*");

    /** Detects whether a file holds RDF, a mapping or records, by its name and first bytes. */
    public static DatasetInput of(Path file) {
        Path first = firstFile(file);
        String name = first.toString();
        String start = FileNames.hasExtension(name, "json", "jsonl", "ndjson") ? start(first) : "";
        if (FileNames.hasExtension(name, "ttl", "nt", "nq", "trig", "rdf", "owl", "n3", "jsonld", "trix")
                || start.contains("\"@context\"")) {
            return new DatasetInput(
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

    public static DatasetInput of(Input records) {
        return new DatasetInput(null, model -> List.of(records), null, List.of());
    }

    public static DatasetInput of(Mapping mapping) {
        return new DatasetInput(mapping, model -> mapping.inputs(), null, List.of());
    }

    public static DatasetInput of(Graph graph) {
        return new DatasetInput(null, model -> records(Extractor.of(model).extract(graph), "graph"), null, List.of());
    }

    public DatasetInput withBase(String iri) {
        return new DatasetInput(mapping, inputs, iri, files);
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
                    .filter(found -> !isHidden(file.relativize(found)))
                    .min(Comparator.naturalOrder())
                    .orElse(file);
        } catch (IOException e) {
            throw FileFailure.reading(file, e);
        }
    }

    /** Whether a file or one of its folders is hidden. The readers of RDF and of records both skip such a file. */
    private static boolean isHidden(Path relative) {
        return Stream.iterate(relative, Objects::nonNull, Path::getParent)
                .anyMatch(path -> String.valueOf(path.getFileName()).startsWith("."));
    }

    private static String start(Path file) {
        try (InputStream in = Gzip.decompressIfGzip(Files.newInputStream(file))) {
            return new String(in.readNBytes(PEEK_BYTES), UTF_8);
        } catch (IOException e) {
            throw FileFailure.reading(file, e);
        }
    }
}
