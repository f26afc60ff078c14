package io.crmpath.cli;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.generate.Generator;
import io.crmpath.input.Input;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.output.Format;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The kinds of output of {@code crmpath generate}, and the file or files of each. */
public enum GenerateTarget {
    SAMPLE,
    ONTOLOGY_GRAPH,
    INSTANCE_GRAPH,
    SPARQL,
    SHACL,
    TEMPLATE,
    MARKDOWN,
    DOCS,
    X3ML,
    RESEARCHSPACE;

    /**
     * The command-line options for one output.
     *
     * @param format for a sample, an RDF format; for a template, csv, xlsx or mapping
     * @param data for a template, the input whose columns the mapping is to list
     * @param output null for standard output
     */
    public record Request(
            @Nullable String format,
            @Nullable Input data,
            @Nullable Path output) {}

    public static List<String> names() {
        return Arrays.stream(values()).map(GenerateTarget::toString).toList();
    }

    public static GenerateTarget named(String name) {
        if (!names().contains(name)) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE, quote(name) + " cannot be generated", Spelling.hint(name, names()));
        }
        return values()[names().indexOf(name)];
    }

    /** Rejects a request that does not fit this kind of output. */
    public void check(Request request) {
        if ((request.data() != null && this != TEMPLATE)
                || (request.format() != null && this != TEMPLATE && this != SAMPLE)) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE,
                    "an option is given that " + this + " does not have",
                    "--from is for template, and --format for template and sample");
        }
        if (this == DOCS && request.output() == null) {
            throw new UnlocatedProblem(Code.WRONG_USAGE, this + " is several files", "give a folder with -o");
        }
    }

    /** Whether the output is the {@link #files} of a folder, and not one {@link #content}. */
    public boolean isFolder(Request request) {
        boolean folder = request.output() != null && FileNames.isFolder(request.output());
        return this == DOCS
                || (folder && (this == SPARQL || this == X3ML || (this == TEMPLATE && request.format() == null)));
    }

    public Map<String, byte[]> files(Generator generator, Request request) {
        Map<String, String> texts = this == DOCS
                ? generator.site()
                : this == SPARQL
                        ? generator.queries()
                        : this == X3ML
                                ? generator.x3ml()
                                : Map.of(
                                        "template.csv",
                                        generator.csvTemplate(),
                                        "mapping.yaml",
                                        mapping(generator, request));
        Map<String, byte[]> files = new LinkedHashMap<>();
        texts.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
        if (this == TEMPLATE) {
            files.put("template.xlsx", generator.workbookTemplate());
        }
        return files;
    }

    public byte[] content(Generator generator, Request request, Consumer<Diagnostic> warnings) {
        return switch (this) {
            case SAMPLE -> generator.sample(sampleFormat(request, warnings)).getBytes(UTF_8);
            case ONTOLOGY_GRAPH -> generator.ontologyGraph().getBytes(UTF_8);
            case INSTANCE_GRAPH -> generator.instanceGraph().getBytes(UTF_8);
            case SPARQL -> generator.query().getBytes(UTF_8);
            case SHACL -> generator.shapes().getBytes(UTF_8);
            case MARKDOWN -> generator.markdown().getBytes(UTF_8);
            case X3ML -> requireNonNull(generator.x3ml().get("mappings.x3ml")).getBytes(UTF_8);
            case RESEARCHSPACE -> generator.researchSpaceFields().getBytes(UTF_8);
            case TEMPLATE -> template(generator, request, warnings);
            case DOCS -> throw new IllegalStateException("a site is a folder");
        };
    }

    private static Format sampleFormat(Request request, Consumer<Diagnostic> warnings) {
        if (request.format() != null) {
            return Format.named(request.format());
        }
        return Optional.ofNullable(request.output())
                .flatMap(Format::of)
                .orElseGet(() -> fallback(Format.TURTLE, "Turtle", request, warnings));
    }

    private static byte[] template(Generator generator, Request request, Consumer<Diagnostic> warnings) {
        String extension = FileNames.extension(String.valueOf(request.output()));
        String form = request.format() != null
                ? request.format()
                : extension.matches("xlsx|csv|ya?ml")
                        ? extension
                        : request.data() == null
                                ? fallback("csv", "CSV", request, warnings)
                                : fallback("mapping", "YAML", request, warnings);
        return switch (form) {
            case "csv" -> generator.csvTemplate().getBytes(UTF_8);
            case "xlsx" -> generator.workbookTemplate();
            case "mapping", "yaml", "yml" -> mapping(generator, request).getBytes(UTF_8);
            default ->
                throw new UnlocatedProblem(
                        Code.WRONG_USAGE, quote(form) + " is not a kind of template", "use csv, xlsx or mapping");
        };
    }

    private static <T> T fallback(T format, String name, Request request, Consumer<Diagnostic> warnings) {
        Optional.ofNullable(request.output())
                .flatMap(file -> FileNames.extensionWarning(file, name, "change the extension, or pass --format"))
                .ifPresent(warnings);
        return format;
    }

    private static String mapping(Generator generator, Request request) {
        return request.data() == null ? generator.starterMapping() : generator.starterMapping(request.data());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
