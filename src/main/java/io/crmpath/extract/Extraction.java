package io.crmpath.extract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.analyse.extract.EntityFinder;
import io.crmpath.internal.analyse.extract.FieldCounter;
import io.crmpath.internal.analyse.extract.GraphNormaliser;
import io.crmpath.internal.analyse.extract.StoredRecords;
import io.crmpath.internal.analyse.graph.StoredGraph;
import io.crmpath.internal.base.io.UserStreams;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.value.cell.TypedCell;
import io.crmpath.internal.write.RowText;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The records extracted from a graph, and counts of the triples that were not extracted. Immutable. A large result is
 * kept in a temporary file, which uses disk space until this object is garbage-collected.
 */
public final class Extraction {

    /**
     * The usage of one field in a graph.
     *
     * @param key the field's key
     * @param name the field's display name
     * @param entities how many entities have the field
     * @param samples the first few distinct values
     */
    public record FieldCount(String key, String name, long entities, List<String> samples) {
        public FieldCount {
            requireNonNull(key, "key");
            requireNonNull(name, "name");
            samples = List.copyOf(samples);
        }
    }

    /**
     * A sample value of a field, and where it was found.
     *
     * @param key the field's key
     * @param value one of the samples of its {@link FieldCount}
     * @param entities the ids of all records that have this value in this field, in the order of the records
     */
    public record FieldSample(String key, String value, List<String> entities) {
        public FieldSample {
            requireNonNull(key, "key");
            requireNonNull(value, "value");
            entities = entities instanceof FieldCounter.Ids ? entities : List.copyOf(entities);
        }
    }

    private final Plan plan;
    private final StoredRecords records;
    private final Map<String, Long> unaccounted = new TreeMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    Extraction(Plan plan, StoredGraph graph, EntityFinder finder) {
        this.plan = plan;
        this.records = finder.records();
        long tagged = 0;
        for (int triple = 0; triple < graph.size(); triple++) {
            if (!finder.explains(triple)) {
                unaccounted.merge(graph.node(graph.predicate(triple)).getURI(), 1L, Long::sum);
            } else if (graph.hasLanguage(graph.object(triple))) {
                tagged++;
            }
        }
        warn(
                records.blankCount(),
                Code.BLANK_ENTITY,
                "an entity is a blank node, and gets an id such as _:entity1",
                "replace these ids before mapping the records");
        warn(
                tagged,
                Code.LANGUAGE_TAG,
                "a text has a language tag, which no record can hold",
                "give the language in a field of its own");
        if (records.size() == 0) {
            warnings.add(GraphNormaliser.noEntities(plan.model(), graph).asWarningAt(Position.of("graph")));
        }
    }

    /**
     * The records, by id, with the keys that a mapper reads. A second occurrence has an index, as in {@code name[2]}.
     * Numbers are {@link BigDecimal}s and all other values text. Values that the model sets by itself are left out.
     */
    public List<Map<String, Object>> records() {
        return new AbstractList<>() {
            @Override
            public Map<String, Object> get(int index) {
                return records.record(index);
            }

            @Override
            public int size() {
                return records.size();
            }
        };
    }

    /** How many of the graph's triples no field accounts for. */
    public long unaccountedTriples() {
        return unaccounted.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The counts of unaccounted triples, by property IRI. */
    public Map<String, Long> unaccountedByProperty() {
        return Collections.unmodifiableMap(unaccounted);
    }

    /** Warnings about information that the records lose, such as language tags. */
    public List<Diagnostic> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** A count for every field of the model, each followed by its subfields that the graph uses. */
    public List<FieldCount> counts() {
        return new FieldCounter(plan, records)
                .counts().stream()
                        .map(count -> new FieldCount(count.key(), count.name(), count.entities(), count.samples()))
                        .toList();
    }

    /** The sample values of the {@link #counts}, in the same order, each with the entities that have it. */
    public List<FieldSample> samples() {
        return new FieldCounter(plan, records)
                .samples().stream()
                        .map(sample -> new FieldSample(sample.key(), sample.value(), sample.entities()))
                        .toList();
    }

    /** Writes the records as JSON Lines. The stream is left open. */
    public void writeJsonLines(OutputStream out) {
        write(out, records().stream().map(record -> RowText.json(record) + "\n"));
    }

    /**
     * Writes the records as CSV in UTF-8. A cell that a spreadsheet would run as a formula is escaped with an
     * apostrophe, which a mapper removes.
     */
    public void writeCsv(OutputStream out) {
        List<String> keys =
                Stream.concat(Stream.of("id"), records.keys().stream()).toList();
        Stream<List<?>> cells = records().stream()
                .map(record -> keys.stream()
                        .map(key -> new TypedCell(TypedCell.Kind.TEXT, RowText.plain(record.get(key))))
                        .toList());
        write(out, Stream.concat(Stream.of(keys), cells).map(row -> RowText.csv(row, ',')));
    }

    private void warn(long times, Code code, String message, String hint) {
        if (times > 0) {
            warnings.add(Diagnostic.warning(
                    code,
                    Position.of("graph"),
                    message + (times > 1 ? " (" + MessageText.count(times, "time") + ")" : ""),
                    hint));
        }
    }

    private static void write(OutputStream out, Stream<String> lines) {
        requireNonNull(out, "out");
        try {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            for (Iterator<String> line = lines.iterator(); line.hasNext(); ) {
                text.write(line.next());
            }
            text.flush();
            UserStreams.flush(out);
        } catch (IOException e) {
            throw FileFailure.writing("the output", e);
        }
    }
}
