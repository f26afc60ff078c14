package io.crmpath.cli;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.generate.Generator;
import io.crmpath.input.Input;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.model.ModelDetails;
import io.crmpath.model.ReferenceModel;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Makes samples, diagrams, queries, shapes, templates or a site from a model.",
        customSynopsis = "crmpath generate KIND --model M [OPTIONS]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  crmpath generate sample --model group --category Existence",
            "  crmpath generate template --model group --from museums.csv -o museums.yaml",
            "  crmpath generate docs --model group -o site"
        })
final class GenerateCommand implements Runnable {

    private final Terminal terminal;

    @Spec
    @Nullable
    CommandSpec spec;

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

    @Option(names = "--group", paramLabel = "KEY", description = "Only this group of fields, or this collection.")
    @Nullable
    String group;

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
            paramLabel = "INPUT",
            description = "For template: your data, whose columns the mapping is to list.")
    @Nullable
    String from;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description = "A file, or a folder for several. Default: standard output.")
    @Nullable
    Path output;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        GenerateTarget target = GenerateTarget.named(kind);
        CommandSpec command = requireNonNull(spec);
        if (from == null && !InputArgument.FLAGS.given(command).isEmpty()) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE, "an option says how to read an input, but none is given", "name it with --from");
        }
        Input data = from == null ? null : InputArgument.withFlags(InputArgument.of(from, terminal), command);
        GenerateTarget.Request request =
                new GenerateTarget.Request(format, data, Terminal.isStandardOutput(output) ? null : output);
        target.check(request);
        ReferenceModel model = ModelArgument.load(name);
        ModelDetails details = ModelDetails.of(model);
        details.findings().stream().filter(Diagnostic::isError).forEach(terminal::report);
        Generator whole = Generator.of(model);
        Generator part = category == null ? whole : whole.category(category);
        Generator grouped = group == null ? part : part.group(group);
        Generator generator = field == null ? grouped : grouped.field(field);
        List<Path> read = Stream.concat(
                        details.files().stream(),
                        Stream.ofNullable(data).flatMap(input -> InputArgument.paths(input).stream()))
                .toList();
        if (target.isFolder(request)) {
            Terminal.writeOutput(target.files(generator, request), requireNonNull(output), read);
            return;
        }
        OutputFiles.checkDistinct(Stream.ofNullable(output).toList(), read);
        byte[] content = target.content(generator, request, terminal::report);
        terminal.writeOutput(out -> out.write(content), output);
    }

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return GenerateTarget.names().iterator();
        }
    }
}
