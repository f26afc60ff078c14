package io.crmpath.internal.model.load;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.model.ReferenceModel;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds and loads models. Bundled models are cached. */
public final class ModelCatalog {
    private static final Map<String, ReferenceModel> LOADED = new ConcurrentHashMap<>();

    private ModelCatalog() {}

    public static ReferenceModel load(FileSource file) {
        return ModelLoader.load(file);
    }

    /**
     * The bundled model with this name or published id. If there is none, throws an {@link UnlocatedProblem} that lists
     * the bundled models.
     */
    public static ReferenceModel bundled(String nameOrId) {
        return findBundled(nameOrId).orElseThrow(() -> unknown(nameOrId));
    }

    /** A bundled model by name or published id, or else the file that the name stands for. */
    public static ReferenceModel find(String name, Function<String, FileSource> files) {
        if (name.contains("/") || name.contains("\\") || FileNames.hasExtension(name, "yaml", "yml", "json")) {
            return load(files.apply(name));
        }
        return findBundled(name).orElseGet(() -> {
            FileSource file = files.apply(name);
            if (file.path().filter(Files::isRegularFile).isEmpty()) {
                throw unknown(name);
            }
            return load(file);
        });
    }

    /** The bundled model that describes the entities of an IRI segment. Such a model is named after its segment. */
    public static Optional<ReferenceModel> withSegment(String segment) {
        return Optional.of(segment)
                .filter(BundledFile.MODELS::contains)
                .map(ModelCatalog::loadBundled)
                .filter(model -> model.segment().equals(segment));
    }

    private static Optional<ReferenceModel> findBundled(String nameOrId) {
        Predicate<String> wanted =
                name -> !nameOrId.isBlank() && Spelling.fold(name).equals(Spelling.fold(nameOrId));
        return BundledFile.MODELS.stream()
                .filter(wanted)
                .findFirst()
                .map(ModelCatalog::loadBundled)
                .or(() -> BundledFile.MODELS.stream()
                        .map(ModelCatalog::loadBundled)
                        .filter(model -> wanted.test(model.metadata().id()))
                        .findFirst());
    }

    private static ReferenceModel loadBundled(String name) {
        return LOADED.computeIfAbsent(name, absent -> load(BundledFile.model(name)));
    }

    private static UnlocatedProblem unknown(String name) {
        return new UnlocatedProblem(
                Code.UNKNOWN_MODEL, quote(name) + " is not a bundled model", Spelling.hint(name, BundledFile.MODELS));
    }
}
