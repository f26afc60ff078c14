package io.crmpath.cli;

import io.crmpath.extract.Extraction;
import io.crmpath.extract.Extractor;
import io.crmpath.model.ReferenceModel;
import io.crmpath.output.SafeFile;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Turns RDF back into flat records.",
        sortOptions = false,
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
            description = "Default: csv if the output's name ends so, else jsonl.")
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
        SafeFile.checkDistinct(
                Stream.ofNullable(output).toList(),
                Stream.concat(source.files.stream(), model.files().stream()).toList());
        Extraction extraction = extractor.extract(source.graph(terminal));
        boolean csv = format == null ? String.valueOf(output).matches("(?i).*\\.csv(\\.gz)?") : format == Rows.CSV;
        terminal.deliver(csv ? extraction::writeCsv : extraction::writeJsonLines, output);
        GraphOptions.printAccount(extraction, model, terminal);
    }
}
