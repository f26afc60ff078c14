package io.crmpath.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.mapping.Mapping;
import io.crmpath.output.Format;
import io.crmpath.run.Conversion;
import io.crmpath.run.ConversionException;
import io.crmpath.run.OnError;
import io.crmpath.run.Report;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDFLib;

/** What many tests need: mappers, conversions of text, and the folder of published files if it is there. */
public final class Fixtures {
    public static final String BASE = "https://example.org/";

    /** Other people's files, which are not in the repository. A test that needs them is marked {@link PublicFiles}. */
    public static final Path SHARED = Path.of("..", "shared");

    private static final Map<String, Mapper> MAPPERS = new ConcurrentHashMap<>();

    private Fixtures() {}

    public static Mapper.Builder mapperBuilder(String model) {
        return Mapper.builder(Models.bundled(model)).base(BASE);
    }

    public static Mapper mapper(String model) {
        return MAPPERS.computeIfAbsent(model, name -> mapperBuilder(name).build());
    }

    public static Path shared(String name) {
        Path file = SHARED.resolve(name);
        assertThat(file).as("a public file").exists();
        return file;
    }

    public static Input input(String name, String text) {
        return input(name, text.getBytes(UTF_8));
    }

    public static Input input(String name, byte[] content) {
        return Input.of(new ByteArrayInputStream(content), name);
    }

    public static Graph convert(Mapper mapper, Input... inputs) {
        Graph graph = Graphs.empty();
        mapper.read(inputs).writeTo(StreamRDFLib.graph(graph));
        return graph;
    }

    public static String text(Conversion conversion, Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        conversion.format(format).writeTo(out);
        return out.toString(UTF_8);
    }

    /** The report of a conversion, whether it fails or not. */
    public static Report report(Mapper mapper, Input... inputs) {
        try {
            return mapper.read(inputs).writeTo(StreamRDFLib.sinkNull());
        } catch (ConversionException e) {
            return e.report();
        }
    }

    /** Each problem as "line code", with its column after that if it has one. */
    public static List<String> brief(List<Diagnostic> problems) {
        return problems.stream()
                .map(problem -> problem.position().line() + " " + problem.code()
                        + (problem.position().column() == null
                                ? ""
                                : " " + problem.position().column()))
                .toList();
    }

    public static List<Diagnostic> problemsOf(Runnable faulty) {
        CrmPathException thrown = catchThrowableOfType(CrmPathException.class, faulty::run);
        assertThat(thrown).as("an exception").isNotNull();
        return thrown.diagnostics();
    }

    public static Path write(Path folder, String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Path> list(Path folder, String ending) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Map<String, Object> record(String json) {
        try {
            return new ObjectMapper().readValue(json, new TypeReference<Map<String, Object>>() {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A builder for the mapping in this YAML. */
    public static Mapper.Builder mapping(String yaml) {
        return Mapper.builder(Mapping.load(FileSource.text(yaml, "mapping.yaml")))
                .base(BASE);
    }

    /** A mapper for Group records with these further settings, as the inside of a YAML map or as lines. */
    public static Mapper groups(String settings) {
        return mapping("model: group\n" + settings).build();
    }

    /** The same, but it skips invalid records. */
    public static Mapper skippingGroups(String settings) {
        return mapping("model: group\n" + settings).onError(OnError.SKIP).build();
    }
}
