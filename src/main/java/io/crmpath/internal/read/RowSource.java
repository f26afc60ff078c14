package io.crmpath.internal.read;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.option.Options;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * An input as the rest of crmpath sees it.
 *
 * @param name what messages call it
 * @param fileName its name as a file; empty for Java objects and queries
 * @param file its path, if it has one
 * @param options the values of {@link ReadOptions} that were given for this very input
 */
public record RowSource(
        String name,
        Optional<String> fileName,
        Optional<Path> file,
        Options options,
        Function<ReadContext, RowReader> opener) {
    /** Starts reading, with a mapping's options where this input has none. See {@link ReadContext} for the rest. */
    public RowReader open(Options fallback, Predicate<String> isHeader, Consumer<Diagnostic> listener) {
        return opener.apply(new ReadContext(name, fileName.orElse(""), options.over(fallback), isHeader, listener));
    }

    /** Whether crmpath parses it from bytes. */
    public boolean isFile() {
        return fileName.isPresent();
    }

    public RowSource named(String newName) {
        return new RowSource(newName, fileName, file, options, opener);
    }

    public RowSource with(Options changed) {
        return new RowSource(name, fileName, file, changed, opener);
    }
}
