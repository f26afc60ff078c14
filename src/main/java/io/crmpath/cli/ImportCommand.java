package io.crmpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.Models;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.importer.Importer;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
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
                    "Saved pages as text, Markdown or HTML, or tables as CSV or xlsx. Together they make one model. Or an Arches model as JSON.")
    List<Path> pages = new ArrayList<>();

    @Option(
            names = "--repair",
            description = "Repair errors that have only one possible fix, and disable fields that remain invalid.")
    boolean repair;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write the YAML. Default: standard output.")
    @Nullable
    Path output;

    @Option(
            names = "--root",
            paramLabel = "CLASS",
            description = "The entity's class, such as E74. Default: what the pages say.")
    String root = "";

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The model's name, used in its IRIs. Default: from its title.")
    String name = "";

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
        Importer importer = Importer.of(pages).root(root).name(name);
        Importer.Result result = (repair ? importer.repair() : importer).run();
        terminal.writeOutput(out -> out.write(result.yaml().getBytes(UTF_8)), output);
        result.warnings().forEach(terminal::report);
        List<Diagnostic> findings = Models.check(result.model());
        terminal.err()
                .println(MessageText.count(result.model().fields().size(), "field") + " imported"
                        + (repair ? ", with " + changes(result) : "") + "; `crmpath check` finds "
                        + MessageText.count(findings.size(), "problem") + " in them");
        if (!repair && !findings.isEmpty()) {
            terminal.err().println(repairPreview(importer));
        }
    }

    private static String repairPreview(Importer importer) {
        try {
            return "--repair would leave no error, with "
                    + changes(importer.repair().run());
        } catch (CrmPathException nothingLeft) {
            return "--repair would disable every field; check the root class";
        }
    }

    private static String changes(Importer.Result result) {
        return MessageText.count(
                        result.warnings().stream()
                                .filter(note -> note.is(Code.REPAIRED))
                                .count(),
                        "repair") + " and "
                + MessageText.count(result.model().disabledFields().size(), "field") + " disabled";
    }
}
