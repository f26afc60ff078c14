package io.crmpath.cli;

import io.crmpath.extract.Extraction;
import io.crmpath.extract.Extractor;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.model.ModelDetails;
import io.crmpath.model.ReferenceModel;
import java.nio.file.Path;
import java.util.Collection;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Turns RDF back into flat records.",
        sortOptions = false,
        customSynopsis = "crmpath extract --model M --base IRI [OPTIONS] RDF...",
        footerHeading = "%nExample:%n",
        footer = "  crmpath extract --model group --base https://example.org/ -o groups.csv groups.ttl")
final class ExtractCommand implements Runnable {
    enum Rows {
        JSONL,
        CSV
    }

    private final Terminal terminal;

    @Mixin
    GraphOptions source = new GraphOptions();

    @Option(
            names = "--base",
            paramLabel = "IRI",
            required = true,
            description = "The base under which IRIs become local ids and labels again.")
    String base = "";

    @Option(
            names = "--format",
            paramLabel = "jsonl|csv",
            description = "Default: csv if the output's name ends in .csv, else jsonl.")
    @Nullable
    Rows format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write. Default: standard output.")
    @Nullable
    Path output;

    ExtractCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        ReferenceModel model = source.model();
        Extractor extractor = Extractor.of(model, base);
        OutputFiles.checkDistinct(
                Stream.ofNullable(output).toList(),
                Stream.of(
                                source.files,
                                source.contextFiles().values(),
                                ModelDetails.of(model).files())
                        .flatMap(Collection::stream)
                        .toList());
        Extraction extraction = source.extract(extractor, terminal);
        boolean csv = format == null ? FileNames.hasExtension(String.valueOf(output), "csv") : format == Rows.CSV;
        if (format == null && !csv && !FileNames.isJsonLines(String.valueOf(output))) {
            terminal.warnAboutExtension(output, "JSON Lines", "end the name in .csv or .jsonl, or pass --format");
        }
        terminal.writeOutput(csv ? extraction::writeCsv : extraction::writeJsonLines, output);
        GraphOptions.printSummary(extraction, model, terminal);
    }
}
