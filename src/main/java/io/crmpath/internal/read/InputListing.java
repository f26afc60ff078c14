package io.crmpath.internal.read;

import io.crmpath.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * The files of a folder or glob.
 *
 * @param diagnostics diagnostics from the listing; an error if there are no files
 */
public record InputListing(List<Path> files, Function<Path, RowInput> toInput, List<Diagnostic> diagnostics) {}
