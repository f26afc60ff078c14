package io.crmpath.internal.read;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.file.FileNames;
import io.crmpath.internal.option.Options;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * What every reader needs to know about the input that it reads.
 *
 * @param name what messages call the input
 * @param fileName the name whose extension may tell the format; renaming an input for messages leaves it alone
 * @param options values of {@link ReadOptions}
 * @param isHeader tells the names that a header row is expected to hold
 * @param listener hears of what the reader assumed or passed over
 */
public record ReadContext(
        String name, String fileName, Options options, Predicate<String> isHeader, Consumer<Diagnostic> listener) {
    public Position at(long line) {
        return Position.of(name, line, 0);
    }

    public CrmPathException fatal(Code code, long line, String message, String hint) {
        return new CrmPathException(Diagnostic.error(code, at(line), message, hint));
    }

    public boolean hasExtension(String... extensions) {
        return FileNames.hasExtension(fileName, extensions);
    }
}
