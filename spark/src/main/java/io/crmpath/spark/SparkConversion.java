package io.crmpath.spark;

import static io.crmpath.spark.Partitions.flatten;
import static io.crmpath.spark.Partitions.row;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.expand.RecordGraph;
import io.crmpath.output.Format;
import io.crmpath.run.OnError;
import io.crmpath.run.Setup;
import io.crmpath.spark.Partitions.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;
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

    SparkConversion(Partitions partitions) {
        this.partitions = partitions;
    }

    /**
     * The columns {@code subject}, {@code predicate}, {@code object} and {@code datatype}, which is null if the object is an
     * IRI. What several records say of a shared node comes once for each.
     */
    public Dataset<Row> triples() {
        return partitions.dataset(
                partitions.expand((setup, steps) -> flatten(
                        steps,
                        step -> accepted(setup, step)
                                .map(SparkConversion::triples)
                                .orElse(List.of()))),
                TRIPLE);
    }

    /** The columns {@code id}, which is the entity's IRI, and {@code document}, which is its Linked Art JSON. */
    public Dataset<Row> documents() {
        return partitions.dataset(
                partitions.expand((setup, steps) -> {
                    PartText text = new PartText(setup, Format.LINKED_ART);
                    return flatten(
                            steps,
                            step -> accepted(setup, step)
                                    .map(graph -> row(
                                            graph.entity().getURI(),
                                            new String(text.record(graph, step.number()), UTF_8).strip()))
                                    .stream()
                                    .toList());
                }),
                DOCUMENT);
    }

    /**
     * Writes a new folder on any file system of Hadoop, with a complete file for each partition. A record that the format
     * cannot hold fails the job under either policy, since {@link #rejected} would not list it.
     */
    public void writeTo(String folder, Format format) {
        PartFiles.save(
                partitions.expand((setup, steps) -> {
                    PartText text = new PartText(setup, format);
                    return IteratorUtils.chainedIterator(
                            List.of(text.head()).iterator(),
                            IteratorUtils.chainedIterator(
                                    flatten(
                                            steps,
                                            step ->
                                                    accepted(setup, step)
                                                            .map(graph -> text.record(graph, step.number()))
                                                            .stream()
                                                            .toList()),
                                    List.of(text.foot()).iterator()));
                }),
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
                partitions.expand((setup, steps) -> flatten(
                        steps,
                        step -> step.outcome().problems().isEmpty()
                                        || step.outcome().isRejected() != rejected
                                ? List.of()
                                : List.of(row(
                                        step.number(),
                                        step.record().copy(),
                                        diagnostics(step.outcome().problems()))))),
                new StructType()
                        .add("row", DataTypes.LongType)
                        .add("record", partitions.schema())
                        .add("diagnostics", DataTypes.createArrayType(DIAGNOSTIC)));
    }

    private static Optional<RecordGraph> accepted(Setup setup, Step step) {
        if (setup.onError() == OnError.FAIL && step.outcome().isRejected()) {
            throw new CrmPathException(step.outcome().problems());
        }
        return Optional.ofNullable(step.outcome().graph());
    }

    private static List<InternalRow> triples(RecordGraph graph) {
        List<InternalRow> rows = new ArrayList<>(graph.size());
        graph.sendTriples(new StreamRDFBase() {
            @Override
            public void triple(Triple triple) {
                Node object = triple.getObject();
                rows.add(row(
                        triple.getSubject().getURI(),
                        triple.getPredicate().getURI(),
                        object.isURI() ? object.getURI() : object.getLiteralLexicalForm(),
                        object.isURI() ? null : object.getLiteralDatatypeURI()));
            }
        });
        return rows;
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
