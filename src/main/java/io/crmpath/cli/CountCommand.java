package io.crmpath.cli;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.crmpath.extract.Extraction;
import io.crmpath.extract.Extractor;
import io.crmpath.model.ReferenceModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Counts the entities that have each field, with sample values.",
        customSynopsis = "crmpath count --model M [OPTIONS] RDF...",
        footerHeading = "%nExample:%n",
        footer = "  crmpath count --model group groups.ttl")
final class CountCommand implements Runnable {
    private static final int SAMPLE_WIDTH = 48;
    private static final int ENTITIES_SHOWN = 3;

    private final Terminal terminal;

    @Mixin
    GraphOptions source = new GraphOptions();

    @Option(
            names = "--samples",
            description = "Gives each sample value a row, with the entities in which it was found.")
    boolean samples;

    CountCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        ReferenceModel model = source.model();
        Extraction extraction = source.extract(Extractor.of(model), terminal);
        terminal.printTable(samples ? withEntities(extraction) : counts(extraction));
        GraphOptions.printSummary(extraction, model, terminal);
    }

    private static List<List<String>> counts(Extraction extraction) {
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
        return rows;
    }

    /** A row for each sample value. Only a field's first row shows its key, name and count. */
    private static List<List<String>> withEntities(Extraction extraction) {
        Map<String, List<Extraction.FieldSample>> byKey =
                extraction.samples().stream().collect(groupingBy(Extraction.FieldSample::key));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("KEY", "NAME", "COUNT", "SAMPLE", "FOUND IN"));
        for (Extraction.FieldCount count : extraction.counts()) {
            List<Extraction.FieldSample> found = byKey.getOrDefault(count.key(), List.of());
            for (int i = 0; i < Math.max(1, found.size()); i++) {
                List<String> row = new ArrayList<>(
                        i == 0
                                ? List.of(count.key(), count.name(), Long.toString(count.entities()))
                                : List.of("", "", ""));
                row.addAll(
                        found.isEmpty()
                                ? List.of("", "")
                                : List.of(
                                        quote(found.get(i).value(), SAMPLE_WIDTH),
                                        firstOf(found.get(i).entities())));
                rows.add(row);
            }
        }
        return rows;
    }

    private static String firstOf(List<String> entities) {
        int more = entities.size() - ENTITIES_SHOWN;
        return entities.stream().limit(ENTITIES_SHOWN).collect(joining(" "))
                + (more > 0 ? " and " + more + " more" : "");
    }
}
