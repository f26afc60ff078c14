package io.crmpath.cli;

import static io.crmpath.diagnostic.Words.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.FileFailure;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.diagnostic.Spelling;
import io.crmpath.generate.Generator;
import io.crmpath.input.Input;
import io.crmpath.model.ReferenceModel;
import io.crmpath.output.Format;
import io.crmpath.output.SafeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Makes samples, diagrams, queries, shapes, templates and documentation from a model.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  crmpath generate sample --model group --category Existence",
            "  crmpath generate template --model group --from museums.csv -o museums.yaml",
            "  crmpath generate docs --model group -o site"
        })
final class GenerateCommand implements Runnable {
    private static final List<String> KINDS =
            List.of("sample", "ontology-graph", "instance-graph", "sparql", "shacl", "template", "markdown", "docs");

    private final Terminal terminal;

    @Parameters(paramLabel = "KIND", completionCandidates = Kinds.class, description = "${COMPLETION-CANDIDATES}.")
    String kind = "";

    @Option(
            names = "--model",
            completionCandidates = ModelArgument.Names.class,
            paramLabel = "M",
            required = true,
            description = ModelArgument.HELP)
    String name = "";

    @Option(names = "--category", paramLabel = "NAME", description = "Only the fields of this category.")
    @Nullable
    String category;

    @Option(names = "--field", paramLabel = "KEY", description = "Only this field.")
    @Nullable
    String field;

    @Option(
            names = "--format",
            paramLabel = "F",
            description =
                    "For sample, a format of `map`; for template, csv, xlsx or mapping. Default: by the output's extension.")
    @Nullable
    String format;

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "For template: your data, whose columns the mapping is to list.")
    @Nullable
    Path from;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description =
                    "A file, or a folder for docs, for a query per field, or for all three templates. Default: standard output.")
    @Nullable
    Path output;

    private List<Path> read = List.of();

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (!KINDS.contains(kind)) {
            throw new Refusal("wrong-usage", quote(kind) + " cannot be generated", Spelling.hint(kind, KINDS));
        }
        if ((from != null && !kind.equals("template"))
                || (format != null && !kind.equals("template") && !kind.equals("sample"))) {
            throw new Refusal(
                    "wrong-usage",
                    "an option is given that " + kind + " does not have",
                    "--from is for template, and --format for template and sample");
        }
        ReferenceModel model = ModelArgument.load(name);
        read = Stream.concat(model.files().stream(), Stream.ofNullable(from)).toList();
        model.findings().stream().filter(Diagnostic::isError).forEach(terminal.err()::println);
        Generator whole = Generator.of(model);
        Generator part = category == null ? whole : whole.category(category);
        generate(field == null ? part : part.field(field));
    }

    private void generate(Generator generator) {
        boolean folder = output != null && !Terminal.isStandard(output) && SafeFile.isFolder(output);
        switch (kind) {
            case "sample" ->
                write(generator.sample(
                        format != null
                                ? Format.named(format)
                                : Optional.ofNullable(output)
                                        .flatMap(Format::of)
                                        .orElse(Format.TURTLE)));
            case "ontology-graph" -> write(generator.ontologyGraph());
            case "instance-graph" -> write(generator.instanceGraph());
            case "shacl" -> write(generator.shapes());
            case "markdown" -> write(generator.markdown());
            case "docs" -> writeFolder(generator.site());
            case "sparql" -> {
                if (folder) {
                    writeFolder(generator.queries());
                } else {
                    write(generator.query());
                }
            }
            default -> {
                if (folder && format == null) {
                    writeFolder(Map.of("template.csv", generator.csvTemplate(), "mapping.yaml", mapping(generator)));
                    write(generator.workbookTemplate(), requireNonNull(output).resolve("template.xlsx"));
                } else {
                    write(template(generator), output);
                }
            }
        }
    }

    private byte[] template(Generator generator) {
        String extension = String.valueOf(output).replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
        String form = format != null
                ? format
                : extension.matches("xlsx|csv|ya?ml") ? extension : from == null ? "csv" : "mapping";
        return switch (form) {
            case "csv" -> generator.csvTemplate().getBytes(UTF_8);
            case "xlsx" -> generator.workbookTemplate();
            case "mapping", "yaml", "yml" -> mapping(generator).getBytes(UTF_8);
            default ->
                throw new Refusal(
                        "wrong-usage", quote(form) + " is not a kind of template", "use csv, xlsx or mapping");
        };
    }

    private String mapping(Generator generator) {
        return from == null ? generator.starterMapping() : generator.starterMapping(Input.of(from));
    }

    private void writeFolder(Map<String, String> files) {
        if (output == null || Terminal.isStandard(output)) {
            throw new Refusal("wrong-usage", kind + " is several files", "give a folder with -o");
        }
        try {
            Files.createDirectories(output);
        } catch (IOException e) {
            throw FileFailure.writing(output, e);
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            write(file.getValue().getBytes(UTF_8), output.resolve(file.getKey()));
        }
    }

    private void write(String text) {
        write(text.getBytes(UTF_8), output);
    }

    private void write(byte[] content, @Nullable Path file) {
        SafeFile.checkDistinct(Stream.ofNullable(file).toList(), read);
        terminal.deliver(out -> out.write(content), file);
    }

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return KINDS.iterator();
        }
    }
}
