package io.crmpath.internal.run;

import io.crmpath.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What one conversion is asked to do beside writing its output. */
public final class JobSettings {
    /** Hears how many records have been read, and what share of the inputs that is. */
    @FunctionalInterface
    public interface Progress {
        void update(long recordsRead, double share);
    }

    public @Nullable Path report;
    public @Nullable Path rejects;
    public Consumer<Diagnostic> listener = problem -> {};
    public Progress progress = (records, share) -> {};

    /** Rewords each problem before it is reported. The command names its flags where the library names methods. */
    public UnaryOperator<Diagnostic> wording = UnaryOperator.identity();

    /** Whether a shutdown of Java is meant to stop the run, as it is for the command. */
    public boolean ownsProcess;
}
