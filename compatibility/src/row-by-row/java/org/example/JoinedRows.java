package org.example;

import io.crmpath.Mapper;
import io.crmpath.file.FileSource;
import io.crmpath.mapping.Mapping;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.output.Format;
import io.crmpath.run.JoinedRecord;
import io.crmpath.run.RowConverter;
import io.crmpath.run.RowResult;
import io.crmpath.run.RowWriter;
import io.crmpath.run.WriterOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Joins and merges the tables of examples/relational row by row, as a cluster does: {@code JoinedRows TABLES OUTPUT_FOLDER}.
 * It stands for a user's program, so it is compiled only against released jars, and keeps calls that are deprecated later.
 */
public final class JoinedRows {
    private static final Map<String, String> TABLES = Map.of(
            "town", "towns.csv",
            "names", "names.csv",
            "memberships", "memberships.csv",
            "memberships/parent", "ensembles.csv");

    private final Mapper mapper;
    private final List<String> columns;
    private final List<List<String>> rows;
    private final Map<String, List<String>> joinedColumns = new HashMap<>();
    private final Map<String, List<List<String>>> joinedRows = new HashMap<>();

    private JoinedRows(Path folder) throws IOException {
        mapper = Mapper.builder(Mapping.load(folder.resolve("ensembles.yaml")))
                .repeatedIds(RepeatedIds.MERGE)
                .build();
        rows = read(folder.resolve("ensembles.csv"));
        columns = rows.remove(0);
        // A second row for the last entity, a row that contradicts both, and a faulty one.
        rows.add(List.of("3", "Choral Union of the Two Valleys", "1905-04", "T1"));
        rows.add(List.of("3", "Choral Union of the Two Valleys", "1906", ""));
        rows.add(List.of("4", "Leap Singers", "1911-02-30", "T2"));
        for (String join : mapper.joins()) {
            List<List<String>> table = read(folder.resolve(TABLES.get(join)));
            joinedColumns.put(join, table.remove(0));
            joinedRows.put(join, table);
        }
    }

    public static void main(String[] arguments) throws IOException {
        JoinedRows program = new JoinedRows(Path.of(arguments[0]));
        Path out = Path.of(arguments[1]);
        FileSource context = FileSource.text("{\"crm\": \"http://www.cidoc-crm.org/cidoc-crm/\"}", "context.json");
        FileSource frame =
                FileSource.text("{\"@type\": \"http://www.cidoc-crm.org/cidoc-crm/E74_Group\"}", "frame.json");

        program.describe();
        program.write(out.resolve("graph.nt"), Format.NTRIPLES, WriterOptions.DEFAULT);
        program.write(out.resolve("merged.jsonl"), Format.LINKED_ART, WriterOptions.DEFAULT);
        program.write(out.resolve("no-inner-ids.jsonl"), Format.LINKED_ART, WriterOptions.DEFAULT.withoutInnerIds());
        program.write(out.resolve("api.jsonl"), Format.LINKED_ART_API, WriterOptions.DEFAULT);
        program.write(out.resolve("compacted.json"), Format.JSONLD_1_0, WriterOptions.DEFAULT.context(context));
        program.write(out.resolve("framed.json"), Format.JSONLD_1_0, WriterOptions.DEFAULT.frame(frame));
    }

    /** The form of keys and claims may change, so this prints only what follows from comparing them. */
    private void describe() {
        Map<String, String> claimed = new HashMap<>();
        try (RowConverter converter = converter()) {
            for (List<String> row : rows) {
                JoinedRecord record = join(converter, row);
                boolean contradicts = false;
                for (Map.Entry<String, String> claim :
                        converter.claimsOf(record).entrySet()) {
                    contradicts |= !claimed.computeIfAbsent(claim.getKey(), key -> claim.getValue())
                            .equals(claim.getValue());
                }
                System.out.println(converter.entityOf(record).orElseThrow() + " joins " + record.rows()
                        + (contradicts ? " and contradicts an earlier row" : ""));
            }
        }
    }

    private void write(Path file, Format format, WriterOptions options) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                RowConverter converter = converter();
                RowWriter writer = converter.writer(format, out, System.out::println, options)) {
            for (List<String> row : rows) {
                RowResult result = converter.convert(join(converter, row));
                System.out.println(file.getFileName() + " " + result.number() + " is " + result.status());
                result.diagnostics().forEach(System.out::println);
                writer.merge(result);
            }
            writer.endEntity();
        }
    }

    private RowConverter converter() {
        return mapper.rowConverter("ensembles", columns, joinedColumns);
    }

    private JoinedRecord join(RowConverter converter, List<String> row) {
        Map<String, Map<Long, Object>> found = new TreeMap<>();
        for (String join : mapper.joins()) {
            int slash = join.lastIndexOf('/');
            Collection<Object> parents = slash < 0
                    ? List.of(row)
                    : found.get(join.substring(0, slash)).values();
            List<String> lookupKeys = new ArrayList<>();
            parents.forEach(parent -> lookupKeys.addAll(converter.keysSought(join, parent)));

            Map<Long, Object> matching = new TreeMap<>();
            long number = 0;
            for (List<String> candidate : joinedRows.get(join)) {
                number++;
                if (!Collections.disjoint(lookupKeys, converter.keysOf(join, candidate, number))) {
                    matching.put(number, candidate);
                }
            }
            found.put(join, matching);
        }
        return new JoinedRecord(row, found);
    }

    /** No cell of these tables is quoted. */
    private static List<List<String>> read(Path table) throws IOException {
        List<List<String>> lines = new ArrayList<>();
        Files.readAllLines(table).forEach(line -> lines.add(List.of(line.split(",", -1))));
        return lines;
    }
}
