package io.crmpath.diagnostic;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The location of a problem.
 *
 * @param file the file, or a name for an input that is not a file
 * @param line the line on which the row or item starts, the row of a sheet, or the number of a record given from Java;
 *     counted from 1, and 0 if unknown
 * @param character the character position within the line, counted from 1, and 0 if unknown
 * @param column the table column or record key, if the problem is about one
 * @param recordId the id of the record, if known
 */
public record Position(
        String file,
        long line,
        int character,
        @Nullable String column,
        @Nullable String recordId) implements Serializable {

    public Position {
        requireNonNull(file, "file");
    }

    /** A whole file. */
    public static Position of(String file) {
        return of(file, 0, 0);
    }

    /** A position in a text file. */
    public static Position of(String file, long line, int character) {
        return new Position(file, line, character, null, null);
    }

    /** The same row, in the given column. */
    public Position inColumn(@Nullable String name) {
        return new Position(file, line, character, name, recordId);
    }

    /** The same position, in the record with the given id. */
    public Position inRecord(@Nullable String id) {
        return new Position(file, line, character, column, id);
    }

    @Override
    public String toString() {
        return file
                + (line > 0 ? ":" + line : "")
                + (character > 0 ? ":" + character : "")
                + (recordId == null ? "" : ", record " + quote(recordId))
                + (column == null ? "" : ", column " + quote(column));
    }
}
