package io.crmpath.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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

    MatchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        concepts.propose(InputArgument.of(data, terminal), output, terminal);
    }
}
