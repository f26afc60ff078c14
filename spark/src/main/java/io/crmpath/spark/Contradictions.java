package io.crmpath.spark;

import static io.crmpath.spark.Frames.beside;
import static io.crmpath.spark.Frames.flatten;
import static io.crmpath.spark.Frames.row;
import static io.crmpath.spark.Frames.rowsOf;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.run.RowResult;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;

/**
 * If rows are merged, finds different entities that contradict each other on a node that they share. Whether such a row
 * is rejected depends on the rows accepted before it, so all rows of these entities are checked in one task, in order.
 */
final class Contradictions {
    private static final StructType CLAIM = StructType.fromDDL("entity string, key string, value string");
    private static final StructType REJECTION = StructType.fromDDL("number long, rejection binary");

    private Contradictions() {}

    /** The numbers and encoded diagnostics of the rows that this task rejects. Empty if no entities disagree. */
    static Optional<Dataset<Row>> rejections(Engine engine, Dataset<Row> arranged) {
        Dataset<Row> claims = claims(engine, arranged);
        Dataset<Row> disputed = claims.groupBy("key")
                .agg(min("value")
                        .notEqual(max("value"))
                        .and(min("entity").notEqual(max("entity")))
                        .as("disputed"))
                .where("disputed");
        if (disputed.isEmpty()) {
            return Optional.empty();
        }
        Dataset<Row> disputedClaims = claims.join(disputed.hint(Joins.SHUFFLED), "key", "semi");
        Dataset<Row> inOrder = arranged.join(disputedClaims.select("entity").hint(Joins.SHUFFLED), "entity", "semi")
                .repartition(1)
                .sortWithinPartitions("number");
        Tables tables = engine.tables();
        return Optional.of(beside(
                arranged,
                engine.run(
                        rowsOf(inOrder),
                        (converter, rows) -> flatten(
                                rows,
                                row -> rejection(converter.convert(
                                        tables.recordOf(Partitions.bundle(row, tables)), row.getLong(1))))),
                REJECTION));
    }

    private static Dataset<Row> claims(Engine engine, Dataset<Row> arranged) {
        Tables tables = engine.tables();
        return beside(
                arranged,
                engine.run(
                        rowsOf(arranged),
                        (converter, rows) -> flatten(
                                rows,
                                row ->
                                        converter
                                                .claimsOf(tables.recordOf(Partitions.bundle(row, tables)))
                                                .entrySet()
                                                .stream()
                                                .map(claim -> row(row.getString(0), claim.getKey(), claim.getValue()))
                                                .toList())),
                CLAIM);
    }

    private static List<InternalRow> rejection(RowResult result) {
        return result.status() == RowResult.Status.REJECTED
                ? List.of(row(result.number(), encode(result.diagnostics())))
                : List.of();
    }

    private static byte[] encode(List<Diagnostic> problems) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(problems.toArray(Diagnostic[]::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static List<Diagnostic> decode(byte[] rejection) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(rejection))) {
            return List.of((Diagnostic[]) in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("cannot read back the diagnostics of a row", e);
        }
    }
}
