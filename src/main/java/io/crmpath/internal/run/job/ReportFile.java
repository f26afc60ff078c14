package io.crmpath.internal.run.job;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.run.CompiledMapper;
import io.crmpath.internal.run.RecordConsumer;
import io.crmpath.internal.run.RunInputs;
import io.crmpath.internal.run.RunningCounts;
import java.nio.file.Path;
import java.util.Optional;

/** The report file of a run. It is written even if errors in the data fail the run. */
sealed interface ReportFile permits JsonReport, HtmlReport {
    static ReportFile of(Path path, OutputFiles files) {
        boolean isPage = FileNames.hasExtension(path.toString(), "html", "htm");
        return isPage ? new HtmlReport(files.file(path)) : new JsonReport(path, files);
    }

    /** Called before the records of each mapper. Returns an observer for those records, if the report needs one. */
    default Optional<RecordConsumer> begin(CompiledMapper mapper, RunInputs inputs, RunningCounts soFar) {
        return Optional.empty();
    }

    default Optional<Diagnostic> extensionWarning() {
        return Optional.empty();
    }

    void add(Diagnostic problem);

    void finish(RunningCounts counts);
}
