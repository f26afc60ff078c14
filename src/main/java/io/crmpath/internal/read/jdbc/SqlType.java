package io.crmpath.internal.read.jdbc;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The type that a driver reports for a column, or for the items of an array.
 *
 * @param code a constant of {@link Types}
 * @param name the database's own name, in lower case
 */
record SqlType(int code, String name) {
    static SqlType of(int code, @Nullable String name) {
        return new SqlType(code, requireNonNullElse(name, "").toLowerCase(Locale.ROOT));
    }

    static SqlType of(ResultSetMetaData columns, int column) throws SQLException {
        return of(columns.getColumnType(column), columns.getColumnTypeName(column));
    }
}
