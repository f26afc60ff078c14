package io.crmpath.cli;

import io.crmpath.Models;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Checks a model against the ontologies, and against itself.",
        footerHeading = "%nExample:%n",
        footer = "  crmpath check models/group.yaml")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "M", description = ModelArgument.HELP)
    String name = "";

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return terminal.printFindings(Models.check(ModelArgument.load(name)));
    }
}
