package io.crmpath.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/** A file whose relative names are resolved against another location. */
record RebasedFile(FileSource file, FileSource base) implements FileSource {
    @Override
    public String name() {
        return file.name();
    }

    @Override
    public InputStream open() throws IOException {
        return file.open();
    }

    @Override
    public FileSource sibling(String relative) {
        return base.sibling(relative);
    }

    @Override
    public Optional<Path> path() {
        return file.path();
    }
}
