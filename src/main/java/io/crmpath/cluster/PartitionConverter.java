package io.crmpath.cluster;

import static java.util.Objects.requireNonNull;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.run.RunInputs;
import io.crmpath.internal.run.job.RowByRow;
import io.crmpath.output.Format;
import io.crmpath.run.RowConverter;
import io.crmpath.run.RowResult;
import io.crmpath.run.RowWriter;
import io.crmpath.run.WriterOptions;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Converts one partition of a distributed table. The calling engine does the work that needs all rows: it joins the
 * tables on {@link #rowKeys} and {@link #lookupKeys}, and groups rows by {@link #entityOf}. An invalid record does not
 * throw; its result holds the diagnostics. Not thread-safe.
 */
public final class PartitionConverter implements AutoCloseable {
    private final RowByRow rows;

    private PartitionConverter(RowByRow rows) {
        this.rows = rows;
    }

    /**
     * A converter for the rows of a table with these columns.
     *
     * @param name the name that diagnostics show in place of a file name
     * @param joins the columns of each joined table, by the {@linkplain #joinsOf path} of its join
     * @throws CrmPathException if the columns of a table do not fit the mapping
     * @throws IllegalArgumentException if the mapping has no such join
     */
    public static PartitionConverter of(
            Mapper mapper, String name, List<String> columns, Map<String, List<String>> joins) {
        return new PartitionConverter(new RowByRow(
                Facades.unwrap(requireNonNull(mapper, "mapper")),
                requireNonNull(name, "name"),
                Optional.of(requireNonNull(columns, "columns")),
                requireNonNull(joins, "joins")));
    }

    /** The paths of the mapping's joins, each before the joins nested in it: {@code roles}, {@code roles/party}. */
    public static List<String> joinsOf(Mapper mapper) {
        return RunInputs.joinPaths(Facades.unwrap(requireNonNull(mapper, "mapper")));
    }

    /**
     * Converts a record. Repeated ids are detected among the records of this converter only.
     *
     * @param number the record's number in diagnostics, such as its line
     * @throws IllegalStateException if the converter is closed
     */
    public RowResult convert(PartitionRecord record, long number) {
        requireNonNull(record, "record");
        return new RowResult(rows.convert(record.values(), record.joinedRows(), number));
    }

    /**
     * The IRI that a record's entity would get, without converting it; empty if it has no usable id. To find every
     * repeated id, send all records of one entity to one converter.
     */
    public Optional<String> entityOf(PartitionRecord record) {
        requireNonNull(record, "record");
        return rows.entityOf(record.values(), record.joinedRows());
    }

    /**
     * The facts of a record that no other row may contradict if rows are merged, such as the label of a place that it
     * names. Records of different entities conflict only if they have the same key with different values, so only such
     * records must go to the same converter. Keys and values are opaque, and may change between releases.
     */
    public Map<String, String> claimsOf(PartitionRecord record) {
        requireNonNull(record, "record");
        return rows.claimsOf(record.values(), record.joinedRows());
    }

    /**
     * The join keys of a row of a joined table: none if a key cell is empty, and several if one is a list. Keys are
     * opaque, and may change between releases.
     *
     * @param number the row's number in diagnostics
     * @throws CrmPathException if the keys cannot be read. Any record might need that row, so it is not safe to
     *     continue
     * @throws IllegalArgumentException if the converter has no join with this path
     */
    public List<String> rowKeys(String join, Object row, long number) {
        return rows.joins().keysOf(join, requireNonNull(row, "row"), number);
    }

    /**
     * The keys that a parent row looks up in a join. The parent is a record, or for a nested join a row of the
     * enclosing join. There are none if they cannot be read, which is reported when the record is converted.
     *
     * @throws IllegalArgumentException if the converter has no join with this path
     */
    public List<String> lookupKeys(String join, Object parent) {
        return rows.joins().lookupKeys(join, requireNonNull(parent, "parent"));
    }

    /** As {@link RowConverter#columnProblems}. */
    public List<Diagnostic> columnProblems() {
        return rows.columnProblems();
    }

    /** As {@link RowConverter#writer(Format, OutputStream, Consumer, WriterOptions)}. */
    public RowWriter writer(Format format, OutputStream out, Consumer<Diagnostic> leftOut, WriterOptions options) {
        return new RowConverter(rows).writer(format, out, leftOut, options);
    }

    /** Discards the ids seen so far, and deletes their temporary file if there is one. */
    @Override
    public void close() {
        rows.close();
    }
}
