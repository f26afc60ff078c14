package io.crmpath.spark;

import static io.crmpath.spark.Frames.flatten;
import static io.crmpath.spark.Frames.row;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apache.commons.collections4.IteratorUtils.transformedIterator;
import static org.apache.spark.sql.functions.col;

import io.crmpath.Mapper;
import io.crmpath.cluster.PartitionConverter;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.file.FileSource;
import io.crmpath.output.Format;
import io.crmpath.run.OnError;
import io.crmpath.run.RowConverter;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.collections4.iterators.LazyIteratorChain;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The result of mapping a Dataset's rows. Each part is computed lazily on the executors. Immutable: {@link #format} and
 * its options return a changed copy.
 *
 * <p>As on one machine, a row with an error makes {@link #triples}, {@link #documents} and {@link #writeTo} fail,
 * unless the policy is {@link OnError#SKIP}. {@link #rejected} works under either policy.
 */
public final class SparkConversion {
    private static final StructType TRIPLE =
            StructType.fromDDL("subject string, predicate string, object string, datatype string");
    private static final StructType DOCUMENT = StructType.fromDDL("id string, document string");

    private final Mapper mapper;
    private final Joins joins;
    private final Partitions partitions;
    private final List<Diagnostic> columnWarnings;
    private final Output output;

    SparkConversion(Mapper mapper, Joins joins, Partitions partitions, List<Diagnostic> columnWarnings, Output output) {
        this.mapper = mapper;
        this.joins = joins;
        this.partitions = partitions;
        this.columnWarnings = columnWarnings;
        this.output = output;
    }

    /**
     * Returns a copy with an output format. {@link #rejected} then also lists the rows that the format cannot
     * represent, and {@link #warnings} the values that the format omits.
     */
    public SparkConversion format(Format format) {
        return with(output.in(requireNonNull(format, "format")));
    }

    /** For {@link Format#LINKED_ART}: this conversion without the ids of embedded names, time-spans and the like. */
    public SparkConversion withoutInnerIds() {
        return with(output.withoutInnerIds());
    }

    /**
     * For {@link Format#JSONLD_1_0}: this conversion, compacted with the context in a file on the driver.
     *
     * @throws CrmPathException if the context needs JSON-LD 1.1 or the network
     */
    public SparkConversion context(Path file) {
        return with(output.with(new Output.Layout(FileSource.of(file), false)));
    }

    /**
     * For {@link Format#JSONLD_1_0}: this conversion, with each record shaped by the frame in a file on the driver.
     *
     * @throws CrmPathException if the frame needs JSON-LD 1.1 or the network
     */
    public SparkConversion frame(Path file) {
        return with(output.with(new Output.Layout(FileSource.of(file), true)));
    }

    /**
     * The triples, as the columns {@code subject}, {@code predicate}, {@code object} and {@code datatype}, which is
     * null if the object is an IRI. A triple about a shared node is repeated for each record that states it. The format
     * has no effect.
     */
    public Dataset<Row> triples() {
        OnError policy = mapper.onError();
        return partitions.dataset(
                partitions.expand((converter, steps) -> flatten(steps, step -> {
                    enforce(policy, step);
                    return step.accepted() == null
                            ? List.of()
                            : step.accepted().triples().stream()
                                    .map(SparkConversion::triple)
                                    .toList();
                })),
                TRIPLE);
    }

    /**
     * One row for each entity, with its IRI in {@code id} and its JSON in {@code document}. The JSON is in
     * {@link Format#LINKED_ART}, or in {@link Format#LINKED_ART_API} if that format is set.
     *
     * @throws IllegalArgumentException if another format is set, or the format does not support an option that is set
     */
    public Dataset<Row> documents() {
        Format format = requireNonNullElse(output.format(), Format.LINKED_ART);
        if (!format.hasDocuments()) {
            throw new IllegalArgumentException(
                    format + " has no documents: call SparkConversion.format with LINKED_ART or LINKED_ART_API");
        }
        Engine.Work<Step, PartText.Piece> pieces = pieces(format, losses -> losses.log(format));
        return partitions.dataset(
                partitions.expand((converter, steps) -> flatten(
                        pieces.apply(converter, steps),
                        piece -> piece.text().length == 0
                                ? List.of()
                                : List.of(row(piece.entity(), new String(piece.text(), UTF_8).strip())))),
                DOCUMENT);
    }

    /**
     * Writes a new folder on any Hadoop file system, with a complete file for each partition. The driver logs a warning
     * if the format omits values or rows. To list those, call {@link #format} and then {@link #warnings} or
     * {@link #rejected}.
     *
     * @throws IllegalArgumentException if the format does not support an option that is set
     */
    public void writeTo(String folder, Format format) {
        Losses.Total total = new Losses.Total(partitions.context());
        Engine.Work<Step, PartText.Piece> pieces = pieces(requireNonNull(format, "format"), total::add);
        PartFiles.save(
                partitions.expand((converter, steps) ->
                        transformedIterator(pieces.apply(converter, steps), PartText.Piece::text)),
                folder,
                format);
        total.sum().log(format);
    }

    /**
     * The rejected rows, as the columns {@code row} (counted from 1), {@code record} (the original row) and
     * {@code diagnostics}. Each diagnostic is a struct of {@code severity}, {@code code}, {@code column},
     * {@code value}, {@code message}, {@code hint}, {@code input} and {@code line}. Its {@code input} is
     * {@code dataset} or the path of a join.
     */
    public Dataset<Row> rejected() {
        return new ProblemRows(partitions).ofRows(checked(output), true);
    }

    /**
     * The rows that are not rejected but have warnings, with the columns of {@link #rejected}. A warning about a whole
     * Dataset, such as the count of its {@link #unjoined} rows, has null as its {@code row} and {@code record}.
     */
    public Dataset<Row> warnings() {
        ProblemRows problems = new ProblemRows(partitions);
        Dataset<Row> all = problems.ofRows(checked(output), false);
        for (String path : joins.paths()) {
            all = all.union(problems.ofJoin(path, joins.rowsWithJoinStatus(path)));
        }
        return columnWarnings.isEmpty() ? all : all.union(problems.ofColumns(columnWarnings));
    }

    /**
     * The rows of a join's Dataset that join no record, as the columns {@code row} (counted from 1) and {@code record}.
     *
     * @throws IllegalArgumentException if no Dataset was given for such a join
     */
    public Dataset<Row> unjoined(String join) {
        String path = new JoinNames(PartitionConverter.joinsOf(mapper)).path(requireNonNull(join, "join"));
        if (!joins.paths().contains(path)) {
            throw new IllegalArgumentException(
                    "the rows of the join \"" + path + "\" are in a column: give SparkMapper.map a Dataset for it");
        }
        return joins.rowsWithJoinStatus(path)
                .where("not joined")
                .select(col("line").as("row"), col("row").as("record"));
    }

    private SparkConversion with(Output changed) {
        return new SparkConversion(mapper, joins, partitions, columnWarnings, changed);
    }

    /** Validates the options for the format once on the driver, and not in every task. */
    private Output checked(Output chosen) {
        if (chosen.format() != null) {
            try (RowConverter trial = mapper.rowConverter(Tables.INPUT)) {
                trial.writer(chosen.format(), OutputStream.nullOutputStream(), ignored -> {}, chosen.options())
                        .close();
            }
        }
        return chosen;
    }

    /** The whole text of a partition, under the error policy. The pieces are written lazily. */
    private Engine.Work<Step, PartText.Piece> pieces(Format format, Losses.Listener listener) {
        Output chosen = checked(output.in(format));
        OnError policy = mapper.onError();
        boolean merges = partitions.merges();
        return (converter, steps) ->
                withFooter(new PartText(converter, chosen, merges, steps, step -> enforce(policy, step)), listener);
    }

    private static Iterator<PartText.Piece> withFooter(PartText text, Losses.Listener listener) {
        return new LazyIteratorChain<>() {
            @Override
            protected @Nullable Iterator<PartText.Piece> nextIterator(int count) {
                if (count == 2) {
                    listener.accept(text.losses());
                    return List.of(text.end()).iterator();
                }
                return count == 1 ? text : null;
            }
        };
    }

    private static void enforce(OnError policy, Step step) {
        if (policy == OnError.FAIL && step.isRejected()) {
            throw new CrmPathException(step.diagnostics());
        }
    }

    private static InternalRow triple(Triple triple) {
        Node object = triple.getObject();
        return row(
                triple.getSubject().getURI(),
                triple.getPredicate().getURI(),
                object.isURI() ? object.getURI() : object.getLiteralLexicalForm(),
                object.isURI() ? null : object.getLiteralDatatypeURI());
    }
}
