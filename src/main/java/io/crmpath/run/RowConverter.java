package io.crmpath.run;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.bind.ColumnCensus;
import io.crmpath.internal.facade.Facades;
import io.crmpath.internal.job.CompiledMapper;
import io.crmpath.internal.job.IdCheck;
import io.crmpath.internal.job.LoneRow;
import io.crmpath.internal.job.RowByRow;
import io.crmpath.internal.join.GivenJoins;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.objects.ObjectRows;
import io.crmpath.output.Format;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A conversion that you drive, one record at a time, as a message listener or a task on a cluster does. A faulty record
 * throws nothing, whatever the mapper's {@link OnError}: its result says what is wrong. Not for use by several threads; give
 * each its own.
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
 * <p>A converter finds the repeated ids among the records that it is given, and remembers each id until it is closed. Where a
 * record may come again as an update, use {@code Mapper.expand}, which remembers nothing.
 */
public final class RowConverter implements AutoCloseable {
    static {
        Facades.isMadeFrom(RowConverter.class, RowByRow.class, RowConverter::new);
    }

    private final CompiledMapper mapper;
    private final String name;
    private final GivenJoins joins;
    private final List<Diagnostic> headerProblems;
    private final ColumnCensus census;
    private final IdCheck ids;
    private final Set<String> suspectedColumns = new HashSet<>();
    private long number;
    private boolean closed;

    private RowConverter(RowByRow request) {
        mapper = request.mapper();
        name = request.name();
        ObjectRows rows = new ObjectRows(name, request.columns());
        joins = new GivenJoins(mapper.binder().joins(), name, rows, request.joins());
        headerProblems = new ArrayList<>(joins.headerProblems());
        rows.header().ifPresent(header -> headerProblems.addAll(mapper.binder().check(joins.widened(header), name)));
        if (headerProblems.stream().anyMatch(Diagnostic::isError)) {
            throw new CrmPathException(headerProblems);
        }
        census = mapper.binder().census();
        ids = new IdCheck(mapper.mergesRows(), input -> name);
    }

    /**
     * Converts the next record: a {@code Map}, a Java record, a bean or a Jackson object, or, if the converter has
     * columns, a list or an array of one value for each. If it has joins, that comes in a {@link JoinedRecord}. Records
     * are numbered from 1.
     *
     * @throws IllegalStateException if the converter is closed
     */
    public RowResult convert(Object record) {
        return convert(record, number + 1);
    }

    /** As {@link #convert(Object)}, with the number by which diagnostics call the record, such as its line. */
    public RowResult convert(Object record, long recordNumber) {
        requireNonNull(record, "record");
        if (closed) {
            throw new IllegalStateException("the converter is closed");
        }
        if (recordNumber < 0) {
            throw new IllegalArgumentException("a record cannot have the number " + recordNumber);
        }
        number = recordNumber;
        Row row = row(record, number);
        List<Diagnostic> problems = new ArrayList<>(joins.warnings());
        census.count(row);
        LoneRow result = LoneRow.convert(mapper, row, Position.of(name, number, 0), ids, census::hasSeen);
        result.problems().stream().filter(this::isWorthSaying).forEach(problems::add);
        return new RowResult(new LoneRow(result.position(), result.entity(), result.graph(), List.copyOf(problems)));
    }

    private Row row(Object record, long line) {
        if (requireNonNull(record, "record") instanceof JoinedRecord joined) {
            return joins.attach(joined.record(), line, joined.rows());
        }
        if (!joins.isEmpty()) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE, "the record comes without the rows of its joins", "give a JoinedRecord");
        }
        return joins.attach(record, line, Map.of());
    }

    /** A column that may be misspelt is the mapping's fault, so only the first record that lacks it is warned. */
    private boolean isWorthSaying(Diagnostic problem) {
        return problem.isError()
                || !problem.is(Code.UNKNOWN_COLUMN)
                || suspectedColumns.add(String.valueOf(problem.position().column()));
    }

    /**
     * The IRI that a record's entity would get, without converting it; empty if it has no usable id. To share work among
     * converters and still find every repeated id, give all records of one entity to the same one.
     */
    public Optional<String> entityOf(Object record) {
        return Optional.of(LoneRow.entity(mapper, row(record, 0))).filter(iri -> !iri.isEmpty());
    }

    /**
     * What a record says that no row may contradict if rows are merged, such as the label of a place that it names. Nothing
     * is remembered. Records of different entities can only be in conflict if they have one key with different values, so
     * only those must meet in one converter. Keys and values are for comparing, and their form may change.
     */
    public Map<String, String> claimsOf(Object record) {
        return LoneRow.claims(mapper, row(record, 0));
    }

    /**
     * The keys by which a row of a joined table is found: none if a cell is empty, and several if one is a list. They are
     * for comparing with {@link #keysSought}, and their form may change.
     *
     * @param rowNumber what diagnostics call the row
     * @throws CrmPathException if they cannot be read. Any record might lack that row, so it is not safe to go on
     * @throws IllegalArgumentException if the converter has no join with this path
     */
    public List<String> keysOf(String join, Object row, long rowNumber) {
        return joins.keysOf(join, requireNonNull(row, "row"), rowNumber);
    }

    /**
     * The keys that a record seeks in a join; for a nested join, that a row of the join around it seeks. None if they
     * cannot be read, which is reported when the record is converted.
     *
     * @throws IllegalArgumentException if the converter has no join with this path
     */
    public List<String> keysSought(String join, Object holder) {
        return joins.keysSought(join, requireNonNull(holder, "holder"));
    }

    /** What no single record shows: the mapping's columns that none so far has had, and the columns that it does not use. */
    public List<Diagnostic> columnProblems() {
        return Stream.concat(headerProblems.stream(), census.findings(Position.of(name)).stream())
                .toList();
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
                    format + " leaves values out, and nothing would hear of that",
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
     * @throws IllegalArgumentException if the format does not have one of them
     */
    public RowWriter writer(Format format, OutputStream out, Consumer<Diagnostic> leftOut, WriterOptions options) {
        return new RowWriter(
                requireNonNull(options, "options").writers(requireNonNull(format, "format"), mapper.prefixes()),
                requireNonNull(out, "out"),
                requireNonNull(leftOut, "leftOut"));
    }

    /** Forgets the ids, and removes the temporary file that very many of them take. */
    @Override
    public void close() {
        closed = true;
        ids.close();
    }
}
