package io.crmpath.input;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What every reader needs to know about the input that it reads. */
record Reading(String name, ReadOptions options, Predicate<String> isHeader, Consumer<Diagnostic> listener) {

    Position at(long line) {
        return Position.of(name, line, 0);
    }

    CrmPathException fatal(String code, long line, String message, String hint) {
        return new CrmPathException(Diagnostic.error(code, at(line), message, hint));
    }

    boolean hasExtension(String... extensions) {
        String lower = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return Arrays.stream(extensions).anyMatch(extension -> lower.endsWith("." + extension));
    }
}
