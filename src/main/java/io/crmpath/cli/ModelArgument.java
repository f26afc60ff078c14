package io.crmpath.cli;

import io.crmpath.model.ModelLoader;
import io.crmpath.model.ReferenceModel;
import java.nio.file.Path;

/** The {@code M} of the commands: a bundled name, a published id or a file. */
final class ModelArgument {
    static final String HELP = "A bundled model's name or published id, or a model file.";

    private ModelArgument() {}

    static ReferenceModel load(String name) {
        return ModelLoader.find(name, Path.of(""));
    }
}
