package io.crmpath.project;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.run.project.ProjectFile;
import io.crmpath.mapping.Mapping;
import io.crmpath.run.Report;
import java.nio.file.Path;
import java.util.List;

/**
 * Mappings that are built together into one linked graph, as a project file lists them. Immutable.
 *
 * <pre>{@code
 * Report report = Project.load(Path.of("crmpath.yaml")).build();
 * }</pre>
 */
public final class Project {
    private final ProjectFile file;

    private Project(ProjectFile file) {
        this.file = file;
    }

    /**
     * Reads a project file and its mappings.
     *
     * @throws io.crmpath.diagnostic.CrmPathException with all errors in these files
     * @throws java.io.UncheckedIOException if the project file cannot be read
     */
    public static Project load(Path file) {
        return new Project(ProjectFile.read(requireNonNull(file, "file")));
    }

    /** The project's mappings, in the order in which they run. */
    public List<Mapping> mappings() {
        return file.mappings();
    }

    /** The files and folders that a build writes, excluding the report. */
    public List<Path> outputs() {
        return file.outputs().stream().map(ProjectFile.Output::path).toList();
    }

    /** Builds the project. Short for {@code newBuild().run()}. */
    public Report build() {
        return newBuild().run();
    }

    /** Sets up a build, to which listeners and transforms can be added. */
    public Build newBuild() {
        return new Build(file);
    }
}
