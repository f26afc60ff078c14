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
 * A file to be read, wherever it lies. Models, mappings and inputs can all be given as one. The files that a model or
 * mapping names, such as lookup tables, are sought relative to it: one on the class path finds them on the class path.
 *
 * <pre>{@code
 * Mapping bundled = Mapping.load(FileSource.classpath("mappings/museums.yaml"));
 * Mapping uploaded = Mapping.load(FileSource.text(yaml, "upload.yaml").relativeTo(FileSource.of(Path.of("lookups"))));
 * }</pre>
 *
 * <p>Implement this interface for files that lie elsewhere, as in a database.
 */
public interface FileSource {
    /** The name that messages use. Its extension tells JSON from YAML, and TSV from CSV. */
    String name();

    /**
     * Opens the file. The caller closes the stream.
     *
     * @throws NoSuchFileException if there is no such file
     */
    InputStream open() throws IOException;

    /** The file that a name such as {@code ../lookups/types.csv} means when this file gives it. It need not exist. */
    FileSource sibling(String relative);

    /** The file's path, if it has one. No output of a conversion may replace such a file. */
    default Optional<Path> path() {
        return Optional.empty();
    }

    /**
     * This file, with the names in it sought as they would be from another file, or in a folder. On the class path and in
     * a URL, the name of a folder ends in a slash.
     */
    default FileSource relativeTo(FileSource place) {
        return new MovedFile(this, requireNonNull(place, "place"));
    }

    /** A file on any file system. */
    static FileSource of(Path file) {
        return new PathFile(requireNonNull(file, "file"));
    }

    /**
     * A file at a URL such as {@link Class#getResource} gives, also inside a jar. In a named module, this is the way to
     * the module's own resources.
     *
     * @throws IllegalArgumentException if reading the URL would open a network connection
     */
    static FileSource of(URL url) {
        return UrlFile.of(requireNonNull(url, "url"));
    }

    /** The content of a stream, which can be read once and is left open. It has other files only {@link #relativeTo} a place. */
    static FileSource of(InputStream stream, String name) {
        requireNonNull(stream, "stream");
        return new GivenFile(requireNonNull(name, "name"), () -> CloseShieldInputStream.wrap(stream));
    }

    /** The content of a string. It has other files only {@link #relativeTo} a place. */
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
