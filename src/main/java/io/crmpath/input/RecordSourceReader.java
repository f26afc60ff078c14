package io.crmpath.input;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ObjectRows;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import java.io.IOException;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Adapts an application's {@link RecordSource} to a {@link RowReader}. */
final class RecordSourceReader implements RowReader {
    private final RecordReader records;
    private final ReadContext context;
    private final ObjectRows rows;
    private long number;

    RecordSourceReader(RecordSource source, ReadContext context) {
        this.context = context;
        try {
            this.records = requireNonNull(source.open(), "the source has given no reader");
        } catch (IOException e) {
            throw FileFailure.reading(context.name(), e);
        }
        try {
            this.rows = new ObjectRows(context.name(), records.columns());
        } catch (RuntimeException e) {
            IOUtils.closeQuietly(records, e::addSuppressed);
            throw e;
        }
    }

    @Override
    public Optional<Header> header() {
        return rows.header();
    }

    @Override
    public @Nullable Row next() {
        number++;
        try {
            Object record = records.next();
            return record == null ? null : rows.row(record, line());
        } catch (UnreadableRecordException e) {
            return e.toRow(context.at(line()));
        } catch (IOException e) {
            throw FileFailure.reading(context.name(), e);
        }
    }

    private long line() {
        return records.line() > 0 ? records.line() : number;
    }

    @Override
    public double progress() {
        return records.progress();
    }

    @Override
    public void close() {
        try {
            records.close();
        } catch (IOException e) {
            throw FileFailure.reading(context.name(), e);
        }
    }
}
