package io.crmpath.cli;

import io.crmpath.Mapper;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.run.OnError;
import io.crmpath.run.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code map} and {@code match} run their records. */
final class RunOptions {
    @Option(
            names = "--on-error",
            paramLabel = "fail|skip",
            description = "What a faulty record does to the run. Default: fail.")
    OnError onError = OnError.FAIL;

    @Option(
            names = "--repeated-ids",
            paramLabel = "error|merge",
            description = "What two rows with one id mean. Default: error.")
    @Nullable
    RepeatedIds repeatedIds;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
    @Nullable
    Integer threads;

    void applyTo(Mapper.Builder mapper) {
        mapper.onError(onError);
        if (repeatedIds != null) {
            mapper.repeatedIds(repeatedIds);
        }
        if (threads != null) {
            mapper.threads(threads);
        }
    }

    /** For a run that failed, a line that says what {@code --on-error skip} would do, if that would help. */
    String skipHint(Report failed, String verb) {
        return failed.rejected() > 0 && onError == OnError.FAIL
                ? "\n  hint: --on-error skip " + verb + " the good records"
                : "";
    }
}
