package io.crmpath.internal.value.type;

import java.util.List;

/** A digital file. It is read as a reference is, but no path implies it. */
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
