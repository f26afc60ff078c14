package io.crmpath.cli;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.input.Input;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.match.Dataset;
import io.crmpath.match.Matches;
import io.crmpath.match.Matching;
import io.crmpath.model.ReferenceModel;
import io.crmpath.run.ConversionException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Finds records that describe the same entity, or concepts for a column's labels.",
        customSynopsis = {
            "crmpath match --model M [OPTIONS] LEFT [RIGHT]",
            "       crmpath match --vocabulary FILE [--column NAME] [OPTIONS] DATA"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  crmpath match --model person -o review.html ours.csv theirs.ttl",
            "  crmpath match --vocabulary types.ttl --column Type -o types.csv periods.csv"
        })
final class MatchCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--model",
            completionCandidates = ModelArgument.Names.class,
            paramLabel = "M",
            description = "A bundled model or a model file. Default: a mapping's.")
    @Nullable
    String model;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "CSV, a page for review (.html) or links (.ttl). Default: standard output.")
    @Nullable
    Path output;

    @Option(names = "--one-to-one", description = "Match no record of RIGHT twice.")
    boolean oneToOne;

    @Option(
            names = "--decisions",
            paramLabel = "FILE",
            description = "An earlier result, whose `match` and `no` are kept.")
    @Nullable
    Path decisions;

    @Option(
            names = "--base",
            paramLabel = "IRI",
            description = "For links: the base of LEFT's local ids. Repeat it for RIGHT's.")
    List<String> bases = new ArrayList<>();

    @Mixin
    VocabularyOptions concepts = new VocabularyOptions();

    @Mixin
    RunOptions running = new RunOptions();

    @Parameters(
            arity = "1..2",
            paramLabel = "DATA",
            description = "Records, a mapping that names its files, or RDF. Give one dataset to find its duplicates.")
    List<String> data = new ArrayList<>();

    @Spec
    @Nullable
    CommandSpec spec;

    MatchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (concepts.isGiven()) {
            require(
                    data.size() == 1 && model == null && decisions == null && !oneToOne && bases.isEmpty(),
                    "--vocabulary takes one input, and none of the options for records",
                    "remove the others");
            concepts.propose(input(data.get(0)), output, terminal);
            return Main.DONE;
        }
        require(
                concepts.column == null,
                "--column goes with --vocabulary",
                "to match records by other columns than keys, give a mapping");
        require(bases.size() <= data.size(), "there are more bases than datasets", "give one --base for each");
        require(!oneToOne || data.size() == 2, "--one-to-one needs two datasets", "remove it to find duplicates");
        try {
            writeResult(match(
                    IntStream.range(0, data.size()).mapToObj(this::dataset).toList()));
            return Main.DONE;
        } catch (ConversionException e) {
            terminal.printProblems(e.report());
            terminal.err().println("Nothing is matched." + running.skipHint(e.report(), "matches"));
            return Main.FAULTY;
        }
    }

    private Matches match(List<Dataset> sides) {
        Optional<ReferenceModel> chosen = Optional.ofNullable(model)
                .map(ModelArgument::load)
                .or(() -> sides.stream().flatMap(side -> side.model().stream()).findFirst());
        require(chosen.isPresent(), "no model is given", "pass --model, as in --model person");
        Matching matching = Matching.of(chosen.orElseThrow()).configure(mapper -> {
            running.applyTo(mapper);
            Optional.ofNullable(concepts.split).ifPresent(mapper::split);
        });
        Optional.ofNullable(decisions).map(Input::of).ifPresent(matching::decisions);
        return sides.size() == 1
                ? matching.duplicatesIn(sides.get(0))
                : (oneToOne ? matching.oneToOne() : matching).between(sides.get(0), sides.get(1));
    }

    private void writeResult(Matches matches) {
        terminal.printProblems(matches.report());
        if (Terminal.isStandardOutput(output)) {
            terminal.writeOutput(matches::writeCsv, null);
        } else {
            if (!FileNames.hasExtension(String.valueOf(output), "csv")) {
                OutputFiles.checkDistinct(
                        List.of(requireNonNull(output)),
                        Stream.ofNullable(decisions).toList());
            }
            if (!FileNames.extension(String.valueOf(output)).matches("csv|html?|ttl|nt|nq|trig|rdf|jsonld")) {
                terminal.warnAboutExtension(output, "CSV", "end the name in .csv, .html or .ttl");
            }
            matches.writeTo(requireNonNull(output));
        }
        terminal.err()
                .println(MessageText.count(matches.report().read(), "record") + " read, "
                        + matches.report().rejected() + " rejected; " + matches);
    }

    /**
     * The argument is read as records if it is a glob or standard input, or if table options are given. Otherwise its
     * kind is detected from the file.
     */
    private Dataset dataset(int side) {
        String name = data.get(side);
        boolean isPlainFile = Files.exists(FileNames.path(name));
        Dataset found = isPlainFile ? Dataset.of(FileNames.path(name)) : Dataset.of(input(name));
        boolean hasFlags = !InputArgument.FLAGS.given(requireNonNull(spec)).isEmpty();
        Dataset dataset = isPlainFile && hasFlags && found.model().isEmpty() ? Dataset.of(input(name)) : found;
        return side < bases.size() ? dataset.base(bases.get(side)) : dataset;
    }

    private Input input(String name) {
        return InputArgument.withFlags(InputArgument.of(name, terminal), requireNonNull(spec));
    }

    private static void require(boolean condition, String problem, String hint) {
        if (!condition) {
            throw new UnlocatedProblem(Code.WRONG_USAGE, problem, hint);
        }
    }
}
