package io.crmpath.run;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.facade.Internal;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.run.job.RowByRow;
import io.crmpath.output.Format;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Converts records one at a time, for example in a message listener or a cluster task. An invalid record does not
 * throw, whatever the mapper's {@link OnError} policy; its result holds the diagnostics. Not thread-safe: use one
 * converter per thread.
 *
 * <pre>{@code
 * try (RowConverter rows = mapper.rowConverter("inbox")) {
 *     for (Map<String, Object> message : messages) {
 *         RowResult result = rows.convert(message);
 *         result.diagnostics().forEach(System.err::println);
 *         result.sendTo(sink);
 *     }
 * }
 * }</pre>
 *
 * <p>A converter detects repeated ids among the records that it is given, and remembers each id until the converter is
 * closed. Where a record may come again as an update, use {@code Mapper.expand}, which remembers nothing.
 */
public final class RowConverter implements AutoCloseable {
    private final RowByRow rows;
    private long number;

    /** For crmpath's own use, and not part of the API. Get an instance from {@code Mapper.rowConverter}. */
    @Internal
    public RowConverter(RowByRow rows) {
        this.rows = rows;
    }

    /**
     * Converts the next record: a {@code Map}, a Java record, a bean or a Jackson object, or, if the converter has
     * columns, a list or an array of one value for each. Records
     * are numbered from 1.
     *
     * @throws IllegalStateException if the converter is closed
     */
    public RowResult convert(Object record) {
        return convert(record, number + 1);
    }

    /** As {@link #convert(Object)}, with the number that diagnostics show for the record, such as its line. */
    public RowResult convert(Object record, long recordNumber) {
        Object values = unwrapRecord(record);
        rows.checkCanConvert(recordNumber);
        number = recordNumber;
        return new RowResult(rows.convert(values, joinedRows(record), number));
    }

    @SuppressWarnings("deprecation")
    private static Object unwrapRecord(Object record) {
        return requireNonNull(record, "record") instanceof JoinedRecord joined ? joined.record() : record;
    }

    @SuppressWarnings("deprecation")
    private Map<String, Map<Long, Object>> joinedRows(Object record) {
        if (record instanceof JoinedRecord joined) {
            return joined.rows();
        }
        if (!rows.joins().isEmpty()) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE, "the record comes without the rows of its joins", "give a JoinedRecord");
        }
        return Map.of();
    }

    /**
     * The IRI that a record's entity would get.
     *
     * @deprecated use {@code io.crmpath.cluster.PartitionConverter.entityOf}
     */
    @Deprecated(since = "0.3.0")
    public Optional<String> entityOf(Object record) {
        return rows.entityOf(unwrapRecord(record), joinedRows(record));
    }

    /**
     * The facts of a record that no merged row may contradict.
     *
     * @deprecated use {@code io.crmpath.cluster.PartitionConverter.claimsOf}
     */
    @Deprecated(since = "0.3.0")
    public Map<String, String> claimsOf(Object record) {
        return rows.claimsOf(unwrapRecord(record), joinedRows(record));
    }

    /**
     * The join keys of a row of a joined table.
     *
     * @deprecated use {@code io.crmpath.cluster.PartitionConverter.rowKeys}
     */
    @Deprecated(since = "0.3.0")
    public List<String> keysOf(String join, Object row, long rowNumber) {
        return rows.joins().keysOf(join, requireNonNull(row, "row"), rowNumber);
    }

    /**
     * The join keys that a record looks up.
     *
     * @deprecated use {@code io.crmpath.cluster.PartitionConverter.lookupKeys}
     */
    @Deprecated(since = "0.3.0")
    public List<String> keysSought(String join, Object parent) {
        return rows.joins().lookupKeys(join, requireNonNull(parent, "holder"));
    }

    /**
     * Problems that no single record reveals: mapped columns that no record has had so far, and columns that the
     * mapping does not use.
     */
    public List<Diagnostic> columnProblems() {
        return rows.columnProblems();
    }

    /**
     * Starts a document in a format, to which results can be written.
     *
     * @throws IllegalArgumentException for {@link Format#LINKED_ART_API}, which needs a listener
     */
    public RowWriter writer(Format format, OutputStream out) {
        if (format == Format.LINKED_ART_API) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE,
                    format + " leaves values out, and there is no listener to report them to",
                    "give the writer a listener too");
        }
        return writer(format, out, warning -> {});
    }

    /** As {@link #writer(Format, OutputStream)}, with a listener for the values that the format leaves out. */
    public RowWriter writer(Format format, OutputStream out, Consumer<Diagnostic> leftOut) {
        return writer(format, out, leftOut, WriterOptions.DEFAULT);
    }

    /**
     * As {@link #writer(Format, OutputStream, Consumer)}, with options.
     *
     * @throws IllegalArgumentException if the format does not support one of the options
     */
    public RowWriter writer(Format format, OutputStream out, Consumer<Diagnostic> leftOut, WriterOptions options) {
        return new RowWriter(
                requireNonNull(options, "options")
                        .writers(requireNonNull(format, "format"), rows.mapper().prefixes()),
                requireNonNull(out, "out"),
                requireNonNull(leftOut, "leftOut"));
    }

    /** Discards the ids seen so far, and deletes their temporary file if there is one. */
    @Override
    public void close() {
        rows.close();
    }
}
