package io.crmpath.cli;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.input.Input;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Starts a project from a data file: a project file, and a mapping to be edited.",
        footerHeading = "%nExample:%n",
        footer = "  crmpath init objects.xlsx --model object --base https://museum.example/")
final class InitCommand implements Runnable {
    private final Terminal terminal;

    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(paramLabel = "INPUT", description = "Your table, JSON or XML file, or a folder of them.")
    Path data = Path.of("");

    @Option(
            names = "--model",
            completionCandidates = ModelArgument.Names.class,
            paramLabel = "M",
            description = "What the records are: a bundled model, or a model file. Default: object.")
    String model = "object";

    @Option(
            names = "--base",
            paramLabel = "IRI",
            description = "The IRI under which entities are minted. Default: https://example.org/.")
    String base = "https://example.org/";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "The project's folder. Default: the current one.")
    Path folder = Path.of("");

    InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        String files = FileNames.of(folder.toAbsolutePath()
                .normalize()
                .relativize(data.toAbsolutePath().normalize()));
        StarterProject starter = StarterProject.of(
                ModelArgument.load(model),
                InputArgument.withFlags(Input.of(data), requireNonNull(spec)),
                files.isEmpty() ? "." : files,
                base);
        Path mapping = folder.resolve(starter.mappingName());
        Path project = folder.resolve(BuildCommand.PROJECT);
        if (Files.exists(mapping)) {
            throw new UnlocatedProblem(
                    Code.OVERWRITES_INPUT,
                    FileNames.of(mapping) + " is there already",
                    "rename it, or choose another folder with -o");
        }
        boolean isNew = Files.notExists(project);
        try (OutputFiles written = new OutputFiles(true)) {
            written.file(mapping).write(starter.mapping());
            if (isNew) {
                written.file(project).write(starter.project());
            }
            written.commit();
        }
        terminal.err()
                .println("Wrote " + FileNames.of(mapping) + " for the model " + model + ". Choose its fields, "
                        + (isNew ? "" : "add it under `mappings` in " + FileNames.of(project) + ", ")
                        + "and run: crmpath build " + FileNames.of(project));
    }
}
