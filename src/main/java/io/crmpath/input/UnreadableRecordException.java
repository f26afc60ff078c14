package io.crmpath.input;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.read.Row;

/**
 * Thrown by a {@link RecordReader} for one record that it cannot read. That record is rejected with the code
 * {@link Code#UNREADABLE_RECORD}, like any invalid record, and reading continues.
 */
public final class UnreadableRecordException extends RuntimeException {
    private static final long serialVersionUID = -8545600826320363534L;

    private final String text;
    private final String hint;

    /**
     * Creates an exception for one record.
     *
     * @param text the raw text of the record, for the report and the rejects file
     * @param message what is wrong with the record
     * @param hint what would work instead
     */
    public UnreadableRecordException(String text, String message, String hint) {
        super(requireNonNull(message, "message"));
        this.text = requireNonNull(text, "text");
        this.hint = requireNonNull(hint, "hint");
    }

    Row toRow(Position position) {
        return Row.unreadable(
                text,
                Diagnostic.error(Code.UNREADABLE_RECORD, position, String.valueOf(getMessage()), hint)
                        .about(text));
    }
}
