package io.crmpath.cli;

import io.crmpath.Models;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.model.ReferenceModel;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Lists a model's fields, and those of the collections that it uses.",
        footerHeading = "%nExample:%n",
        footer = "  crmpath fields group")
final class FieldsCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "M", description = ModelArgument.HELP)
    String name = "";

    @Option(names = "--paths", description = "Show each field's path instead of its description.")
    boolean paths;

    FieldsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        ReferenceModel model = ModelArgument.load(name);
        List<Diagnostic> errors =
                Models.check(model).stream().filter(Diagnostic::isError).toList();
        terminal.printTable(new FieldListing(paths).rows(model, errors.isEmpty()));
        errors.forEach(terminal::report);
    }
}
