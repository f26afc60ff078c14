package io.crmpath.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Proposes concepts of a vocabulary for the labels of a column.",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  crmpath match --vocabulary types.ttl --column Type -o types.csv periods.csv")
final class MatchCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    VocabularyOptions concepts = new VocabularyOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write. Default: standard output.")
    @Nullable
    Path output;

    @Parameters(paramLabel = "DATA", description = "A file, folder or glob, or - for standard input.")
    String data = "";

    @Spec
    @Nullable
    CommandSpec spec;

    private MatchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static CommandLine withDeclaredFlags(Terminal terminal) {
        CommandLine match = new CommandLine(new MatchCommand(terminal));
        InputArgument.FLAGS.addTo(match.getCommandSpec());
        return match;
    }

    @Override
    public void run() {
        concepts.propose(InputArgument.withFlags(InputArgument.of(data, terminal), requireNonNull(spec)), output, terminal);
    }
}
