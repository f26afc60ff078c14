package io.crmpath.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The seeded {@link Groups} as one table. */
final class GroupWorkload implements Workload {
    private static final List<String> HELPED = List.of(
            "id",
            "name",
            "language",
            "identifier",
            "place",
            "begin",
            "end",
            "statement",
            "same",
            "named",
            "identified",
            "formed",
            "dated",
            "described");

    @Override
    public String name() {
        return "groups";
    }

    @Override
    public int usualCount() {
        return 1_000_000;
    }

    @Override
    public void write(Path folder, int count) throws IOException {
        Groups.write(folder.resolve("groups.csv"), Groups.HEADER, Groups.rows(count));
    }

    @Override
    public void writeHelpers(Path folder, int count) throws IOException {
        Groups.write(
                folder.resolve("groups-helped.csv"), HELPED, Groups.rows(count).map(GroupWorkload::withHelpers));
    }

    /** A row with the helper columns by which RML can skip empty nodes. */
    private static List<String> withHelpers(List<String> row) {
        Stream<String> helpers = Stream.of(List.of(1), List.of(3), List.of(4, 5, 6), List.of(5, 6), List.of(7))
                .map(columns ->
                        columns.stream().allMatch(column -> row.get(column).isEmpty()) ? "" : row.get(0));
        return Stream.concat(row.stream(), helpers).toList();
    }

    @Override
    public List<String> arguments(Path folder) {
        return List.of("--model", "group", folder.resolve("groups.csv").toString());
    }

    @Override
    public List<String> tables() {
        return List.of("groups-helped");
    }
}
