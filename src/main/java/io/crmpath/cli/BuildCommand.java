package io.crmpath.cli;

import io.crmpath.internal.base.Facades;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.run.RunSettings;
import io.crmpath.project.Build;
import io.crmpath.project.Project;
import io.crmpath.run.ConversionException;
import io.crmpath.run.OnError;
import io.crmpath.run.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Runs the mappings of a project into one linked graph, and checks its links.",
        footerHeading = "%nExample:%n",
        footer = "  crmpath build examples/collection/crmpath.yaml")
final class BuildCommand implements Callable<Integer> {
    static final String PROJECT = "crmpath.yaml";

    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "PROJECT",
            description = "The project file, or its folder. Default: " + PROJECT + ".")
    Path project = Path.of(PROJECT);

    @Option(
            names = "--on-error",
            paramLabel = "fail|skip",
            description = "Fail on an invalid record, or skip it. Default: the project's setting, else fail.")
    @Nullable
    OnError onError;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
    @Nullable
    Integer threads;

    BuildCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Build build = Project.load(Files.isDirectory(project) ? project.resolve(PROJECT) : project)
                .newBuild()
                .configure(mapper -> {
                    Optional.ofNullable(onError).ifPresent(mapper::onError);
                    Optional.ofNullable(threads).ifPresent(mapper::threads);
                });
        RunSettings settings = Facades.unwrap(build);
        settings.wording = Remedy::forCommand;
        settings.ownsProcess = true;
        try {
            summarise(run(build), "");
            return Main.DONE;
        } catch (ConversionException e) {
            summarise(
                    e.report(),
                    "\nThe build failed, and changed no output but the report."
                            + (e.report().rejected() > 0 ? " --on-error skip writes the good records." : ""));
            return Main.FAULTY;
        }
    }

    private Report run(Build build) {
        try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
            return (terminal.errIsTerminal() ? build.onProgress(progress) : build).run();
        }
    }

    private void summarise(Report report, String outcome) {
        terminal.printProblems(report);
        terminal.err().println(report + outcome);
    }
}
