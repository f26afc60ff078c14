package io.crmpath.internal.read.jdbc;

import io.crmpath.internal.cell.JavaValues;
import io.crmpath.internal.problem.FileFailure;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a result set. Dates are fetched as {@code java.time} values, so that the JVM's time zone cannot shift them. */
public final class JdbcReader implements RowReader {
    private final ResultSet rows;
    private final ReadContext context;
    private final Header header;
    private final int[] types;
    private long number;

    public JdbcReader(ResultSet rows, ReadContext context) {
        this.rows = rows;
        this.context = context;
        try {
            ResultSetMetaData columns = rows.getMetaData();
            List<String> names = new ArrayList<>();
            types = new int[columns.getColumnCount()];
            for (int i = 0; i < types.length; i++) {
                names.add(columns.getColumnLabel(i + 1));
                // PostgreSQL reports a timestamp with a zone as a plain one.
                boolean zoned = "timestamptz".equalsIgnoreCase(columns.getColumnTypeName(i + 1));
                types[i] = zoned ? Types.TIMESTAMP_WITH_TIMEZONE : columns.getColumnType(i + 1);
            }
            header = new Header(List.copyOf(names), Header.Kind.QUERY, 0, ',');
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    @Override
    public Optional<Header> header() {
        return Optional.of(header);
    }

    @Override
    public @Nullable Row next() {
        try {
            if (!rows.next()) {
                return null;
            }
            @Nullable Object[] cells = new Object[types.length];
            for (int i = 0; i < types.length; i++) {
                cells[i] = JavaValues.cell(value(rows, i + 1, types[i]));
            }
            return new Row(header, cells, ++number, null);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private static @Nullable Object value(ResultSet rows, int column, int type) throws SQLException {
        return switch (type) {
            case Types.DATE -> rows.getObject(column, LocalDate.class);
            case Types.TIMESTAMP -> rows.getObject(column, LocalDateTime.class);
            case Types.TIMESTAMP_WITH_TIMEZONE -> rows.getObject(column, OffsetDateTime.class);
            case Types.CLOB, Types.NCLOB, Types.SQLXML, Types.OTHER, Types.TIME, Types.TIME_WITH_TIMEZONE ->
                rows.getString(column);
            case Types.ARRAY -> items(rows.getArray(column));
            default -> rows.getObject(column);
        };
    }

    private static @Nullable Object items(@Nullable Array array) throws SQLException {
        if (array == null) {
            return null;
        }
        List<@Nullable Object> items = new ArrayList<>();
        try (ResultSet indexAndItem = array.getResultSet()) {
            while (indexAndItem.next()) {
                items.add(value(indexAndItem, 2, array.getBaseType()));
            }
        }
        return items;
    }

    private UncheckedIOException failure(SQLException e) {
        return FileFailure.reading(context.name(), new IOException(e.getMessage(), e));
    }
}
