package io.crmpath.internal.read;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.Remedy;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * What every reader needs to know about the input that it reads.
 *
 * @param name the input's name in messages
 * @param fileName the name whose extension may indicate the format; unaffected by renaming the input
 * @param listener receives diagnostics about what the reader assumed or skipped
 */
public record ReadContext(
        String name, String fileName, InputForm form, ReadRequest request, Consumer<Diagnostic> listener) {

    public ReadContext withListener(Consumer<Diagnostic> other) {
        return new ReadContext(name, fileName, form, request, other);
    }

    public Options options() {
        return request.options();
    }

    public Predicate<String> isHeader() {
        return request.isHeader();
    }

    public Position at(long line) {
        return Position.of(name, line, 0);
    }

    public CrmPathException fatal(Code code, long line, String message, String hint) {
        return new CrmPathException(Diagnostic.error(code, at(line), message, hint));
    }

    public boolean hasExtension(String... extensions) {
        return FileNames.hasExtension(fileName, extensions);
    }

    /** Whether the input is one file of a folder or glob. */
    public boolean isOneOfMany() {
        return form == InputForm.LISTED_FILE;
    }

    /**
     * Throws if this input is being read again for a join. Call it for a rejects file, which has only some of the rows.
     */
    public void requireOriginal() {
        if (form == InputForm.REREAD) {
            throw fatal(
                    Code.MISSING_JOIN,
                    0,
                    "a join without `files` reads the record's own file, but this is not the whole workbook or export",
                    "give the join the original file: " + Remedy.JOIN);
        }
    }
}
