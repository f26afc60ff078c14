package io.crmpath.cli;

import io.crmpath.diagnostic.Position;
import io.crmpath.validate.Validator;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Checks RDF against the SHACL shapes derived from a model.",
        customSynopsis = "crmpath validate --model M [OPTIONS] RDF...",
        footerHeading = "%nExample:%n",
        footer = "  crmpath validate --model group groups.ttl")
final class ValidateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    GraphOptions source = new GraphOptions();

    ValidateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Validator usual = Validator.of(source.model());
        Validator validator = source.exactClass ? usual.exactClass() : usual;
        Position files =
                Position.of(source.files.size() == 1 ? source.files.get(0).toString() : "graph");
        return terminal.printFindings(listener -> {
            try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
                validator.validate(source.rdf(terminal, progress), finding -> {
                    progress.clear();
                    listener.accept(finding.at(files.inRecord(finding.position().recordId())
                            .inColumn(finding.position().column())));
                });
            }
        });
    }
}
