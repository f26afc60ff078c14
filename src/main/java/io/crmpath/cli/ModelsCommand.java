package io.crmpath.cli;

import io.crmpath.Models;
import io.crmpath.model.ReferenceModel;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

@Command(description = "Lists the bundled models.", footerHeading = "%nExample:%n", footer = "  crmpath models")
final class ModelsCommand implements Runnable {
    private final Terminal terminal;

    ModelsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("NAME", "ORIGIN", "ID", "ROOT", "FIELDS", "TITLE"));
        for (String name : Models.bundledNames()) {
            ReferenceModel model = Models.bundled(name);
            rows.add(List.of(
                    name,
                    model.metadata().publisher().equals("crmpath") ? "crmpath" : "published",
                    model.metadata().id(),
                    model.graph().root().toString(),
                    Integer.toString(model.fields().size()),
                    model.metadata().title()));
        }
        terminal.printTable(rows);
    }
}
