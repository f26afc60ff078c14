package io.crmpath.spark;

import static io.crmpath.spark.Partitions.flatten;
import static io.crmpath.spark.Partitions.row;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.output.Format;
import io.crmpath.run.OnError;
import io.crmpath.run.RowResult;
import io.crmpath.run.RowResult.Status;
import io.crmpath.spark.Partitions.Step;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * What a Dataset's rows become. Each part is computed on the executors when it is used.
 *
 * <p>As on one machine, a faulty row fails the triples, the documents and the files, unless the policy is {@link
 * OnError#SKIP}. {@link #rejected} works under either policy.
 */
public final class SparkConversion {
    private static final StructType TRIPLE =
            StructType.fromDDL("subject string, predicate string, object string, datatype string");
    private static final StructType DOCUMENT = StructType.fromDDL("id string, document string");
    private static final StructType DIAGNOSTIC = StructType.fromDDL(
            "severity string, code string, column string, value string, message string, hint string");

    private final Partitions partitions;
    private final OnError onError;

    SparkConversion(Partitions partitions, OnError onError) {
        this.partitions = partitions;
        this.onError = onError;
    }

    /**
     * The columns {@code subject}, {@code predicate}, {@code object} and {@code datatype}, which is null if the object is an
     * IRI. What several records say of a shared node comes once for each.
     */
    public Dataset<Row> triples() {
        OnError policy = onError;
        return partitions.dataset(
                partitions.expand((converter, steps) -> flatten(accepted(steps, policy), SparkConversion::triples)),
                TRIPLE);
    }

    /** The columns {@code id}, which is the entity's IRI, and {@code document}, which is its Linked Art JSON. */
    public Dataset<Row> documents() {
        OnError policy = onError;
        return partitions.dataset(
                partitions.expand((converter, steps) -> {
                    PartText text = new PartText(converter, Format.LINKED_ART);
                    return IteratorUtils.transformedIterator(
                            accepted(steps, policy),
                            result ->
                                    row(result.entity().orElseThrow(), new String(text.record(result), UTF_8).strip()));
                }),
                DOCUMENT);
    }

    /**
     * Writes a new folder on any file system of Hadoop, with a complete file for each partition. A record that the format
     * cannot hold fails the job under either policy, since {@link #rejected} would not list it.
     *
     * @throws IllegalArgumentException for {@link Format#LINKED_ART_API}, since nothing would tell what that leaves out
     */
    public void writeTo(String folder, Format format) {
        if (format == Format.LINKED_ART_API) {
            throw new IllegalArgumentException(format + " is not written on Spark: use " + Format.LINKED_ART);
        }
        OnError policy = onError;
        PartFiles.save(
                partitions.expand(
                        (converter, steps) -> new PartText(converter, format).pieces(accepted(steps, policy))),
                folder,
                format);
    }

    /**
     * The refused rows, as the columns {@code row} (counted from 1), {@code record} (the row as it came) and {@code
     * diagnostics} (an array of {@code severity}, {@code code}, {@code column}, {@code value}, {@code message} and {@code hint}).
     */
    public Dataset<Row> rejected() {
        return problems(true);
    }

    /** The rows that are written but have warnings, in the form of {@link #rejected}. */
    public Dataset<Row> warnings() {
        return problems(false);
    }

    private Dataset<Row> problems(boolean rejected) {
        return partitions.dataset(
                partitions.expand((converter, steps) -> flatten(steps, step -> problemRow(step, rejected))),
                new StructType()
                        .add("row", DataTypes.LongType)
                        .add("record", partitions.schema())
                        .add("diagnostics", DataTypes.createArrayType(DIAGNOSTIC)));
    }

    private static List<InternalRow> problemRow(Step step, boolean rejected) {
        RowResult result = step.result();
        return result.diagnostics().isEmpty() || (result.status() == Status.REJECTED) != rejected
                ? List.of()
                : List.of(row(result.number(), step.record().copy(), diagnostics(result.diagnostics())));
    }

    private static Iterator<RowResult> accepted(Iterator<Step> steps, OnError policy) {
        return flatten(steps, step -> {
            RowResult result = step.result();
            if (policy == OnError.FAIL && result.status() == Status.REJECTED) {
                throw new CrmPathException(result.diagnostics());
            }
            return result.status() == Status.ACCEPTED ? List.of(result) : List.of();
        });
    }

    private static List<InternalRow> triples(RowResult result) {
        return result.triples().stream().map(SparkConversion::triple).toList();
    }

    private static InternalRow triple(Triple triple) {
        Node object = triple.getObject();
        return row(
                triple.getSubject().getURI(),
                triple.getPredicate().getURI(),
                object.isURI() ? object.getURI() : object.getLiteralLexicalForm(),
                object.isURI() ? null : object.getLiteralDatatypeURI());
    }

    private static GenericArrayData diagnostics(List<Diagnostic> problems) {
        return new GenericArrayData(problems.stream()
                .map(problem -> row(
                        problem.severity().toString(),
                        problem.code(),
                        problem.position().column(),
                        problem.value(),
                        problem.message(),
                        problem.hint()))
                .toArray());
    }
}
