package io.crmpath.internal.value.type;

import java.util.List;

/** A digital file. It is read as a reference is, but is never inferred from a path. */
public final class FileKind extends ReferenceKind {
    @Override
    public Fit fit(PathEnd end) {
        return Fit.NONE;
    }

    @Override
    public List<String> publishedNames() {
        return List.of("file");
    }
}
