package io.crmpath.cli;

import static io.crmpath.internal.text.Words.quote;
import static java.util.stream.Collectors.joining;

import io.crmpath.extract.Extraction;
import io.crmpath.extract.Extractor;
import io.crmpath.model.ReferenceModel;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Counts the entities that have each field, with sample values.",
        footerHeading = "%nExample:%n",
        footer = "  crmpath count --model group groups.ttl")
final class CountCommand implements Runnable {
    private static final int SAMPLE_WIDTH = 48;

    private final Terminal terminal;

    @Mixin
    GraphOptions source = new GraphOptions();

    CountCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        ReferenceModel model = source.model();
        Extraction extraction = source.adjusted(Extractor.of(model)).extract(source.graph(terminal));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("KEY", "NAME", "COUNT", "SAMPLES"));
        for (Extraction.FieldCount count : extraction.counts()) {
            rows.add(List.of(
                    count.key(),
                    count.name(),
                    Long.toString(count.entities()),
                    count.samples().stream()
                            .map(sample -> quote(sample, SAMPLE_WIDTH))
                            .collect(joining(", "))));
        }
        terminal.printTable(rows);
        GraphOptions.printAccount(extraction, model, terminal);
    }
}
