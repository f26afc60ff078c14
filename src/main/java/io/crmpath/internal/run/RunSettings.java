package io.crmpath.internal.run;

import io.crmpath.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The settings of one conversion, other than its output. */
public final class RunSettings {
    /** Callback with the number of records read, and the fraction of the inputs read. */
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

    /** Whether a JVM shutdown should stop the run, as it does for the command. */
    public boolean ownsProcess;
}
