package io.crmpath;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Problems;
import io.crmpath.diagnostic.Spelling;
import io.crmpath.model.ModelLoader;
import io.crmpath.model.ReferenceModel;
import io.crmpath.plan.Plan;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Loads reference models. */
public final class Models {
    private static final Map<String, ReferenceModel> LOADED = new ConcurrentHashMap<>();

    private Models() {}

    /** The names of the models that come with crmpath. */
    public static List<String> bundledNames() {
        return ModelLoader.BUNDLED;
    }

    /**
     * A model that comes with crmpath, by its name or its published id.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static ReferenceModel bundled(String name) {
        return LOADED.computeIfAbsent(
                Spelling.fold(name), folded -> ModelLoader.bundled(name).orElseThrow(() -> ModelLoader.unknown(name)));
    }

    /**
     * Loads a model from a YAML or JSON file. A model that can be read loads even if it is wrong about the ontology: see
     * {@link #check}.
     *
     * @throws CrmPathException with all its problems if the file cannot be read as a model
     * @throws UncheckedIOException if the file cannot be read at all
     */
    public static ReferenceModel load(Path file) {
        return ModelLoader.load(file);
    }

    /** Everything that is wrong or doubtful in a model, in the order of its file. A mapper refuses a model with errors. */
    public static List<Diagnostic> check(ReferenceModel model) {
        Problems findings = new Problems();
        findings.addAll(model.findings());
        try {
            Plan.withoutBase(model);
        } catch (CrmPathException e) {
            findings.addAll(e.diagnostics());
        }
        return findings.sorted();
    }
}
