package io.crmpath.cli;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Code;
import io.crmpath.input.Input;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.run.RunSettings;
import io.crmpath.internal.value.ColumnOptions;
import io.crmpath.mapping.Mapping;
import io.crmpath.output.Format;
import io.crmpath.run.Conversion;
import io.crmpath.run.ConversionException;
import io.crmpath.run.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Converts records to RDF.",
        customSynopsis = "crmpath map (--model M | --mapping FILE) [--base IRI] [OPTIONS] [INPUT...]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  crmpath map --model group --base https://example.org/ examples/group.csv",
            "  crmpath map --mapping museums.yaml --on-error skip --rejects rejected.csv -o out.nt museums.xlsx"
        })
final class MapCommand implements Callable<Integer> {
    static final OptionFlags COLUMN_FLAGS = new OptionFlags("Reading values", ColumnOptions.ALL);

    private final Terminal terminal;

    @Option(
            names = "--model",
            completionCandidates = ModelArgument.Names.class,
            paramLabel = "M",
            description = "A bundled model or a model file, whose keys are the headers.")
    @Nullable
    String model;

    @Option(names = "--mapping", paramLabel = "FILE", description = "A mapping from the input's columns to a model.")
    @Nullable
    Path mapping;

    @Option(
            names = "--base",
            paramLabel = "IRI",
            description = "The IRI under which entities are minted. Default: the mapping's.")
    @Nullable
    String base;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A file, or for Linked Art a folder. Default: standard output.")
    @Nullable
    Path output;

    @Option(
            names = "--format",
            paramLabel = "F",
            completionCandidates = FormatNames.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: by the output's extension, else turtle.")
    @Nullable
    String format;

    @Option(names = "--report", paramLabel = "FILE", description = "Write the counts and problems, as .html or .json.")
    @Nullable
    Path report;

    @Option(names = "--rejects", paramLabel = "FILE", description = "Save the rejected rows, as .csv, .jsonl or .xml.")
    @Nullable
    Path rejects;

    @Mixin
    RunOptions running = new RunOptions();

    @Option(
            names = "--join",
            paramLabel = "NAME=INPUT",
            description = "Replace the files of a mapping's join. Can be repeated.")
    List<String> joins = new ArrayList<>();

    @Option(names = "--no-inner-ids", description = "For linked-art: give embedded structures no ids.")
    boolean noInnerIds;

    @Option(names = "--context", paramLabel = "FILE", description = "For jsonld-1.0: your own context.")
    @Nullable
    Path context;

    @Option(names = "--frame", paramLabel = "FILE", description = "For jsonld-1.0: your own frame.")
    @Nullable
    Path frame;

    @Option(names = "--allow-model-errors", description = "Run a model even though it has errors.")
    boolean allowModelErrors;

    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(
            paramLabel = "INPUT",
            description =
                    "A table, workbook, JSON or XML file, a folder, a quoted glob, or - for standard input. Default: the mapping's files.")
    List<String> inputs = new ArrayList<>();

    MapCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if ((model == null) == (mapping == null)) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE,
                    "give either --model or --mapping",
                    "use --model if the headers are keys; a mapping names its model itself");
        }
        Mapping rules = mapping == null ? null : Mapping.load(mapping);
        List<Input> records = inputs(rules);
        Conversion conversion = mapper(rules).read(records);
        joins.forEach(join -> addJoin(conversion, join));
        RunSettings settings = Facades.unwrap(conversion);
        settings.wording = Remedy::forCommand;
        settings.ownsProcess = true;
        Optional.ofNullable(format).map(Format::named).ifPresent(conversion::format);
        Optional.ofNullable(context).ifPresent(conversion::context);
        Optional.ofNullable(frame).ifPresent(conversion::frame);
        if (noInnerIds) {
            conversion.withoutInnerIds();
        }
        Optional.ofNullable(report).ifPresent(conversion::report);
        Optional.ofNullable(rejects).ifPresent(conversion::rejects);
        if (inputs.contains("-")) {
            OutputFiles.checkDistinct(
                    Stream.of(output, report, rejects).filter(Objects::nonNull).toList(),
                    List.of(Path.of("/dev/stdin")));
        }
        try {
            summarise(run(conversion), "");
            return Main.DONE;
        } catch (ConversionException e) {
            summarise(e.report(), running.skipHint(e.report(), "writes"));
            return Main.FAULTY;
        }
    }

    private Mapper mapper(@Nullable Mapping rules) {
        Mapper.Builder builder =
                rules != null ? Mapper.builder(rules) : Mapper.builder(ModelArgument.load(requireNonNull(model)));
        Optional.ofNullable(base).ifPresent(builder::base);
        running.applyTo(builder);
        if (allowModelErrors) {
            builder.allowModelErrors();
        }
        COLUMN_FLAGS.given(requireNonNull(spec)).forEach(builder::option);
        return builder.build();
    }

    private List<Input> inputs(@Nullable Mapping rules) {
        List<Input> given = inputs.isEmpty() && rules != null
                ? rules.inputs()
                : inputs.stream().map(name -> InputArgument.of(name, terminal)).toList();
        if (given.isEmpty()) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE,
                    "no input is given",
                    "name a file or a folder as INPUT, or as `input: {files: …}` in a mapping");
        }
        return given.stream()
                .map(input -> InputArgument.withFlags(input, requireNonNull(spec)))
                .toList();
    }

    private void addJoin(Conversion conversion, String argument) {
        String[] parts = argument.split("=", 2);
        if (parts.length < 2) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE,
                    quote(argument) + " does not name a join",
                    "write it as in --join names=names.csv");
        }
        conversion.join(parts[0], InputArgument.of(parts[1], terminal));
    }

    private Report run(Conversion conversion) {
        try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
            // Data and a progress bar on one terminal would garble each other.
            if (terminal.errIsTerminal() && !(Terminal.isStandardOutput(output) && terminal.outIsTerminal())) {
                conversion.onProgress(progress);
            }
            return Terminal.isStandardOutput(output)
                    ? conversion.writeTo(terminal.out())
                    : conversion.writeTo(requireNonNull(output));
        }
    }

    /** Prints nothing after a clean run to standard output. */
    private void summarise(Report result, String hint) {
        terminal.printProblems(result);
        if (!result.problemGroups().isEmpty()
                || !Terminal.isStandardOutput(output)
                || result.filtered() > 0
                || result.read() == 0) {
            terminal.err().println(result + hint);
        }
    }

    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Format.values()).map(Format::toString).iterator();
        }
    }
}
