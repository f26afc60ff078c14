package io.crmpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.Models;
import io.crmpath.diagnostic.Code;
import io.crmpath.importer.Importer;
import io.crmpath.internal.file.FileNames;
import io.crmpath.internal.file.OutputFiles;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Makes a model file from published field tables.",
        footerHeading = "%nExample:%n",
        footer = "  crmpath import examples/published/choir.md -o choir.yaml")
final class ImportCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "PAGE",
            description =
                    "Saved pages as text, Markdown or HTML, or tables as CSV or xlsx. Together they make one model.")
    List<Path> pages = new ArrayList<>();

    @Option(
            names = "--root",
            paramLabel = "CLASS",
            description = "The entity's class, such as E74. Default: what the pages say.")
    String root = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write the YAML. Default: standard output.")
    @Nullable
    Path output;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        OutputFiles.checkDistinct(Stream.ofNullable(output).toList(), pages);
        if (FileNames.hasExtension(String.valueOf(output), "json")) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE,
                    "the model is written as YAML, which keeps unreadable rows as comments",
                    "end the name in .yaml");
        }
        Importer.Result result = Importer.read(pages, root);
        terminal.deliver(out -> out.write(result.yaml().getBytes(UTF_8)), output);
        result.warnings().forEach(terminal::report);
        terminal.err()
                .println(Words.count(result.model().fields().size(), "field") + " imported; `crmpath check` finds "
                        + Words.count(Models.check(result.model()).size(), "problem") + " in them");
    }
}
