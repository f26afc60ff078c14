package io.crmpath.file;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;

/** A resource of a class loader. */
record ClasspathFile(String resource, ClassLoader loader) implements FileSource {
    @Override
    public String name() {
        return "classpath:" + resource;
    }

    @Override
    public InputStream open() throws IOException {
        InputStream in = loader.getResourceAsStream(resource.replaceFirst("^/+", ""));
        if (in == null) {
            throw new NoSuchFileException(resource, null, "there is no such resource on the class path");
        }
        return in;
    }

    /** Normalises the path, because lookups in a jar do not resolve {@code ..}. */
    @Override
    public FileSource sibling(String relative) {
        String folder = requireNonNull(relative, "relative").startsWith("/")
                ? ""
                : resource.substring(0, resource.lastIndexOf('/') + 1);
        String joined = folder + relative;
        return new ClasspathFile(requireNonNullElse(FilenameUtils.normalize(joined, true), joined), loader);
    }

    @Override
    public Optional<Path> path() {
        return Optional.ofNullable(loader.getResource(resource.replaceFirst("^/+", "")))
                .flatMap(UrlFile::pathOf);
    }
}
