package io.crmpath.internal.job;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.file.FileNames;
import io.crmpath.internal.file.OutputFiles;
import java.nio.file.Path;
import java.util.Optional;

/** The file that tells what a run did. It appears also if the data fail the run. */
sealed interface ReportFile permits JsonReport, HtmlReport {
    static ReportFile of(Path path, OutputFiles files) {
        boolean isPage = FileNames.hasExtension(path.toString(), "html", "htm");
        return isPage ? new HtmlReport(files.file(path)) : new JsonReport(path, files);
    }

    /** Hears that the next records are another mapper's. Gives what wants to see them. */
    default Optional<Run.Observer> begin(CompiledMapper mapper, RunInputs inputs, RunningCounts soFar) {
        return Optional.empty();
    }

    default Optional<Diagnostic> misnamed() {
        return Optional.empty();
    }

    void add(Diagnostic problem);

    void finish(RunningCounts counts);
}
