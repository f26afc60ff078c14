package io.crmpath.benchmarks;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/** One query of DuckDB, on all cores: {@code DuckDb RULES FOLDER TABLES OUTPUT}. The query names its own tables. */
public final class DuckDb {
    private DuckDb() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = database.createStatement()) {
            statement.execute("SET autoinstall_known_extensions = false; SET preserve_insertion_order = false");
            statement.execute(Workload.rules(arguments[0] + ".sql")
                    .replace("$folder", arguments[1])
                    .replace("$output", arguments[3]));
        }
    }
}
