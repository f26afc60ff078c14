package io.crmpath;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.model.load.BundledFile;
import io.crmpath.internal.model.load.ModelCatalog;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.model.ReferenceModel;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** Loads reference models. */
public final class Models {

    private Models() {}

    /** The names of the bundled models. */
    public static List<String> bundledNames() {
        return BundledFile.MODELS;
    }

    /**
     * A bundled model, by its name or its published id.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static ReferenceModel bundled(String name) {
        return ModelCatalog.bundled(requireNonNull(name, "name"));
    }

    /**
     * Loads a model from a YAML or JSON file. A well-formed model loads even if it violates the ontology: see
     * {@link #check}.
     *
     * @throws CrmPathException with all its problems if the file cannot be read as a model
     * @throws UncheckedIOException if the file cannot be read at all
     */
    public static ReferenceModel load(Path file) {
        return load(FileSource.of(file));
    }

    /**
     * As {@link #load(Path)}, from the class path, a jar, a stream or a string. Its collections and ontologies are
     * resolved relative to {@code file}.
     */
    public static ReferenceModel load(FileSource file) {
        return ModelCatalog.load(requireNonNull(file, "file"));
    }

    /** All errors and warnings in a model, in file order. A mapper rejects a model with errors. */
    public static List<Diagnostic> check(ReferenceModel model) {
        Problems findings = new Problems();
        findings.addAll(ModelDetails.of(requireNonNull(model, "model")).findings());
        try {
            Plan.withoutBase(model);
        } catch (CrmPathException e) {
            findings.addAll(e.diagnostics());
        }
        return findings.sorted();
    }
}
