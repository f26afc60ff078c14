package io.crmpath.internal.read.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.input.Input;
import io.crmpath.run.OnError;
import io.crmpath.run.Report;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDFLib;

/** Runs a query under several zones of the JVM, and gives its one result in a line. */
final class Queries {
    /** Berlin and Chatham skip or repeat an hour that the tests use, São Paulo skips a midnight, and Apia a whole day. */
    private static final List<String> ZONES =
            List.of("UTC", "Europe/Berlin", "Pacific/Chatham", "America/Sao_Paulo", "Pacific/Apia");

    /** The columns that a query may have beside {@code id}; any other is unused. */
    private static final String MAPPING = """
            model: period
            id: id
            fields:
              - name: text
              - timespan: span
              - timespan/begin_of_the_begin: first
              - timespan/end_of_the_end: last
            """;

    private static final Mapper MAPPER =
            Fixtures.mapping(MAPPING).onError(OnError.SKIP).build();

    private Queries() {}

    /** The outcome of one value in one column of {@link #MAPPING}, or in the column {@code unused}. */
    static String outcome(String url, String column, String expression, String... setUp) throws SQLException {
        StringBuilder query = new StringBuilder("SELECT 1 AS \"id\"");
        for (String name : List.of("text", "span", "first", "last", "unused")) {
            query.append(", %s AS \"%s\"".formatted(name.equals(column) ? expression : "NULL", name));
        }
        query.append(setUp.length > 0 && setUp[0].startsWith("CREATE TABLE t") ? " FROM t" : "");
        TimeZone original = TimeZone.getDefault();
        Map<String, String> outcomes = new LinkedHashMap<>();
        try {
            for (String zone : ZONES) {
                TimeZone.setDefault(TimeZone.getTimeZone(zone));
                outcomes.put(zone, run(url, query.toString(), setUp));
            }
        } finally {
            TimeZone.setDefault(original);
        }
        assertThat(Set.copyOf(outcomes.values()))
                .as("outcomes by zone: %s", outcomes)
                .hasSize(1);
        return outcomes.get("UTC");
    }

    private static String run(String url, String query, String... setUp) throws SQLException {
        try (Connection database = DriverManager.getConnection(url);
                Statement statement = database.createStatement()) {
            for (String step : setUp) {
                statement.execute(step);
            }
            try (PreparedStatement prepared = database.prepareStatement(query);
                    ResultSet rows = prepared.executeQuery()) {
                Graph graph = Graphs.empty();
                Report report = MAPPER.read(Input.of(rows)).writeTo(StreamRDFLib.graph(graph));
                return described(graph, report);
            }
        }
    }

    /** The codes of the problems, the texts, and the bounds with ".." between them; "nothing" if there are none. */
    private static String described(Graph graph, Report report) {
        List<String> parts = new ArrayList<>();
        report.problems().stream()
                .filter(problem -> problem.position().line() > 0)
                .forEach(problem -> parts.add("!" + problem.code()));
        parts.addAll(Graphs.values(graph, "P190"));
        Graphs.values(graph, "P82a").forEach(first -> parts.add(first + ".."));
        Graphs.values(graph, "P82b").forEach(last -> parts.add(".." + last));
        return parts.isEmpty() ? "nothing" : String.join(" ", parts).replace(".. ..", "..");
    }
}
