package io.crmpath.cli;

import io.crmpath.diff.Diff;
import io.crmpath.internal.base.io.OutputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Writes the SPARQL Update that turns one N-Quads file into another.",
        footerHeading = "%nExample:%n",
        footer = "  crmpath diff old.nq new.nq -o update.ru")
final class DiffCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description = "The store's current content: N-Quads or N-Triples, gzipped or not.")
    Path oldFile = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The store's desired content.")
    Path newFile = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write. Default: standard output.")
    @Nullable
    Path output;

    @Option(
            names = "--allow-empty",
            paramLabel = "old|new",
            description = "The file that may be empty: old for a first load, new to remove every entity.")
    List<Diff.Side> mayBeEmpty = new ArrayList<>();

    DiffCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        OutputFiles.checkDistinct(Stream.ofNullable(output).toList(), List.of(oldFile, newFile));
        AtomicReference<Diff.Summary> summary = new AtomicReference<>();
        terminal.writeOutput(out -> summary.set(diff().writeTo(out)), output);
        terminal.err().println("Entities: " + summary.get());
    }

    private Diff diff() {
        Diff diff = Diff.between(oldFile, newFile);
        for (Diff.Side side : mayBeEmpty) {
            diff = diff.allowEmpty(side);
        }
        return diff;
    }
}
