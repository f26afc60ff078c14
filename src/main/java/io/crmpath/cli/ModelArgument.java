package io.crmpath.cli;

import io.crmpath.Models;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.model.load.ModelCatalog;
import io.crmpath.model.ReferenceModel;
import java.util.Iterator;

/** The {@code M} of the commands: a bundled name, a published id or a file. */
final class ModelArgument {
    static final String HELP = "A bundled model's name or published id, or a model file.";

    /** The candidates for shell completion. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Models.bundledNames().iterator();
        }
    }

    private ModelArgument() {}

    static ReferenceModel load(String name) {
        return ModelCatalog.find(name, file -> FileSource.of(FileNames.path(file)));
    }
}
