package io.crmpath.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.input.CloseShieldInputStream;

/**
 * A readable file in any location. Models, mappings and inputs can all be given as a {@code FileSource}. The files that
 * a model or mapping refers to, such as lookup tables, are resolved relative to it: a mapping on the class path finds
 * its lookup tables on the class path.
 *
 * <pre>{@code
 * Mapping bundled = Mapping.load(FileSource.classpath("mappings/museums.yaml"));
 * Mapping uploaded = Mapping.load(FileSource.text(yaml, "upload.yaml").relativeTo(FileSource.of(Path.of("lookups"))));
 * }</pre>
 *
 * <p>Implement this interface for files in other locations, such as a database.
 */
public interface FileSource {
    /** The name that messages use. Its extension distinguishes JSON from YAML, and TSV from CSV. */
    String name();

    /**
     * Opens the file. The caller closes the stream.
     *
     * @throws NoSuchFileException if there is no such file
     */
    InputStream open() throws IOException;

    /** Resolves a relative name such as {@code ../lookups/types.csv} against this file. The result need not exist. */
    FileSource sibling(String relative);

    /** The file's path, if it has one. No output of a conversion may overwrite such a file. */
    default Optional<Path> path() {
        return Optional.empty();
    }

    /**
     * This file, with its relative names resolved against another file or a folder. On the class path and in a URL, the
     * name of a folder ends in a slash.
     */
    default FileSource relativeTo(FileSource place) {
        return new RebasedFile(this, requireNonNull(place, "place"));
    }

    /** A file on any file system. */
    static FileSource of(Path file) {
        return new PathFile(requireNonNull(file, "file"));
    }

    /**
     * A file at a URL such as {@link Class#getResource} gives, also inside a jar. In a named module, use this for the
     * module's own resources.
     *
     * @throws IllegalArgumentException if reading the URL would open a network connection
     */
    static FileSource of(URL url) {
        return UrlFile.of(requireNonNull(url, "url"));
    }

    /**
     * The content of a stream, which can be read once and is left open. Call {@link #relativeTo} if the content refers
     * to other files.
     */
    static FileSource of(InputStream stream, String name) {
        requireNonNull(stream, "stream");
        return new GivenFile(requireNonNull(name, "name"), () -> CloseShieldInputStream.wrap(stream));
    }

    /** The content of a string. Call {@link #relativeTo} if the content refers to other files. */
    static FileSource text(String content, String name) {
        return GivenFile.ofText(requireNonNull(content, "content"), requireNonNull(name, "name"));
    }

    /** A resource of the thread's context class loader, by its name from the root, with or without a leading slash. */
    static FileSource classpath(String name) {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return classpath(name, context != null ? context : FileSource.class.getClassLoader());
    }

    /** A resource of the given class loader. */
    static FileSource classpath(String name, ClassLoader loader) {
        return new ClasspathFile(requireNonNull(name, "name"), requireNonNull(loader, "loader"));
    }
}
