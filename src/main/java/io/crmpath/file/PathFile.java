package io.crmpath.file;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.io.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A file that has a path. */
record PathFile(Path file) implements FileSource {
    @Override
    public String name() {
        return FileNames.of(file);
    }

    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(file);
    }

    @Override
    public FileSource sibling(String relative) {
        requireNonNull(relative, "relative");
        return new PathFile(FileNames.resolve(Files.isDirectory(file) ? file : file.resolveSibling(""), relative));
    }

    @Override
    public Optional<Path> path() {
        return Optional.of(file);
    }
}
