package io.crmpath.internal.read;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.option.Options;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * An input as the rest of crmpath sees it. The types of its components are not nested in it, since Javadoc 17 would
 * crash on the constructors in the API that take this record.
 *
 * @param name the input's name in messages
 * @param fileName its name as a file; empty for Java objects and queries
 * @param file its path, if it has one
 * @param options the values of {@link ReadOptions} that were given for this input alone
 * @param lister lists the files of a folder or glob; returns empty if the input turns out to be a single file
 */
public record RowInput(
        String name,
        Optional<String> fileName,
        Optional<Path> file,
        Options options,
        InputForm form,
        Function<ReadContext, RowReader> opener,
        Supplier<Optional<InputListing>> lister) {

    /** Starts reading. This input's options override those of the request. */
    public RowReader open(ReadRequest request, Consumer<Diagnostic> listener) {
        return opener.apply(new ReadContext(
                name, fileName.orElse(""), form, request.with(options.withDefaults(request.options())), listener));
    }

    /** Whether crmpath parses this input from bytes. */
    public boolean isFile() {
        return fileName.isPresent();
    }

    public RowInput named(String newName) {
        return new RowInput(newName, fileName, file, options, form, opener, lister);
    }

    public RowInput with(Options changed) {
        return new RowInput(name, fileName, file, changed, form, opener, lister);
    }

    public RowInput as(InputForm changed) {
        return new RowInput(name, fileName, file, options, changed, opener, lister);
    }
}
