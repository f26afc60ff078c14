package io.crmpath.cli;

import io.crmpath.Mapper;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.run.OnError;
import io.crmpath.run.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code map} and {@code match} share for processing records. */
final class RunOptions {
    @Option(
            names = "--on-error",
            paramLabel = "fail|skip",
            description = "Fail the run on an invalid record, or skip the record. Default: fail.")
    OnError onError = OnError.FAIL;

    @Option(
            names = "--repeated-ids",
            paramLabel = "error|merge",
            description = "Treat rows with the same id as an error, or merge them. Default: error.")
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
