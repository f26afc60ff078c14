package io.crmpath.project;

import static java.util.Objects.requireNonNull;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.facade.Facade;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.run.RunSettings;
import io.crmpath.internal.run.project.ProjectFile;
import io.crmpath.internal.run.project.ProjectRun;
import io.crmpath.run.Conversion;
import io.crmpath.run.ConversionException;
import io.crmpath.run.Report;
import java.util.function.Consumer;

/**
 * Configures and runs a build of a {@link Project}. Listeners are called on the calling thread only. Not thread-safe.
 */
public final class Build extends Facade<RunSettings> {
    private final ProjectFile project;
    private final RunSettings settings = Facades.unwrap(this);
    private Consumer<Mapper.Builder> configuration = builder -> {};

    Build(ProjectFile project) {
        super(new RunSettings());
        this.project = project;
        settings.report = project.report();
    }

    /**
     * Configures the mapper of each mapping, as in {@code configure(mapper -> mapper.threads(1))}. The project's base
     * cannot be overridden.
     */
    public Build configure(Consumer<Mapper.Builder> change) {
        configuration = configuration.andThen(requireNonNull(change, "change"));
        return this;
    }

    /** Sets a listener that is called for each problem as it is found. */
    public Build onProblem(Consumer<Diagnostic> listener) {
        settings.listener = requireNonNull(listener, "listener");
        return this;
    }

    /**
     * Sets a progress listener, which is called every few hundred records. Each mapping counts for an equal share of the
     * total.
     */
    public Build onProgress(Conversion.Progress listener) {
        settings.progress = requireNonNull(listener, "listener")::update;
        return this;
    }

    /**
     * Runs all mappings, checks the links between them, and writes the outputs, either all of them or none.
     *
     * @throws io.crmpath.run.ConversionException if invalid data fails the build; only the report is written in that
     *     case
     * @throws CrmPathException if a mapping cannot be run
     * @throws java.io.UncheckedIOException if a file cannot be read or written
     */
    public Report run() {
        return new ProjectRun(project, settings, configuration)
                .run()
                .reportOrThrow(Report::new, ConversionException::new);
    }
}
