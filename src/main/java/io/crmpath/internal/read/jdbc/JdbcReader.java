package io.crmpath.internal.read.jdbc;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.JavaValues;
import io.crmpath.internal.value.cell.UnusableCell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTransientConnectionException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a result set. A value that cannot be fetched rejects at most its row; a lost connection ends the run. */
public final class JdbcReader implements RowReader {
    private static final String CONNECTION_STATES = "08";

    private final ResultSet rows;
    private final ReadContext context;
    private final Header header;
    private final Dialect dialect;
    private final List<SqlType> types = new ArrayList<>();
    private long number;

    public JdbcReader(ResultSet rows, ReadContext context) {
        this.rows = rows;
        this.context = context;
        try {
            ResultSetMetaData columns = rows.getMetaData();
            List<String> names = new ArrayList<>();
            for (int column = 1; column <= columns.getColumnCount(); column++) {
                names.add(columns.getColumnLabel(column));
                types.add(SqlType.of(columns, column));
            }
            header = new Header(List.copyOf(names), Header.Kind.TYPED_TABLE, 0, ',');
            dialect = Dialect.of(rows);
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
            @Nullable Cell[] cells = new Cell[types.size()];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = cell(i + 1, types.get(i));
            }
            return new Row(header, cells, ++number, null);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private @Nullable Cell cell(int column, SqlType type) throws SQLException {
        try {
            return JavaValues.cell(dialect.value(rows, column, type));
        } catch (UnlocatedProblem problem) {
            return new UnusableCell(shown(column, type), problem);
        } catch (SQLException | RuntimeException e) {
            if (e instanceof SQLException failure && isLostConnection(failure)) {
                throw failure;
            }
            String shown = shown(column, type);
            return new UnusableCell(
                    shown,
                    UnlocatedProblem.warning(
                            Code.UNSUPPORTED_VALUE,
                            "the driver cannot give " + quote(shown) + " as " + type.name() + ": "
                                    + requireNonNullElse(e.getMessage(), e.toString()),
                            "correct the value, or cast the column to text or another type in the query"));
        }
    }

    /** The value's text, for a report, or else the name of its type. */
    private String shown(int column, SqlType type) throws SQLException {
        try {
            return String.valueOf(rows.getString(column));
        } catch (SQLException | RuntimeException e) {
            if (e instanceof SQLException failure && isLostConnection(failure)) {
                throw failure;
            }
            return "(" + type.name() + ")";
        }
    }

    private boolean isLostConnection(SQLException e) {
        if (e instanceof SQLNonTransientConnectionException
                || e instanceof SQLTransientConnectionException
                || e instanceof SQLRecoverableException
                || requireNonNullElse(e.getSQLState(), "").startsWith(CONNECTION_STATES)) {
            return true;
        }
        try {
            return rows.isClosed();
        } catch (SQLException unknown) {
            // Row sets do not support isClosed(). If the connection is gone, reading the next row reports it.
            return false;
        }
    }

    private UncheckedIOException failure(SQLException e) {
        return FileFailure.reading(context.name(), new IOException(e.getMessage(), e));
    }
}
