package io.crmpath.cli;

import io.crmpath.diagnostic.Code;
import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.match.ConceptProposals;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options with which {@code match} proposes concepts for the labels of a column. */
final class VocabularyOptions {
    @Option(
            names = "--vocabulary",
            paramLabel = "FILE",
            description = "A SKOS file, whose concepts are proposed for a column's labels.")
    @Nullable
    Path vocabulary;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column with the labels. Not needed if there is only one.")
    @Nullable
    String column;

    @Option(names = "--split", paramLabel = "S", description = "The delimiter between labels in a cell.")
    @Nullable
    String split;

    /** Whether concepts are asked for. */
    boolean isGiven() {
        return vocabulary != null;
    }

    /** Writes the proposals for an input to a file, or to standard output if there is none. */
    void propose(Input input, @Nullable Path output, Terminal terminal) {
        if (vocabulary == null) {
            throw new UnlocatedProblem(Code.MISSING_SETTING, "no vocabulary is given", "pass --vocabulary FILE");
        }
        OutputFiles.checkDistinct(
                Stream.ofNullable(output).toList(),
                Stream.concat(Stream.of(vocabulary), InputArgument.paths(input).stream())
                        .toList());
        ConceptProposals proposals = ConceptProposals.of(FileSource.of(vocabulary), input, column, split);
        proposals.warnings().forEach(terminal::report);
        if (!FileNames.hasExtension(String.valueOf(output), "csv")) {
            terminal.warnAboutExtension(output, "CSV", "end the name in .csv");
        }
        terminal.writeOutput(proposals::writeCsv, output);
        terminal.err()
                .println(String.format(
                        Locale.ROOT,
                        "%s: %,d matched, %,d to review",
                        MessageText.count(proposals.labels(), "label"),
                        proposals.labels() - proposals.toReview(),
                        proposals.toReview()));
    }
}
