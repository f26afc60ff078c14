package io.crmpath.internal.ontology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.problem.FileFailure;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Reads the tab-separated tables that are packed into the jar. */
public final class TermTable {
    private TermTable() {}

    /** The rows of a table, without its comments. */
    public static List<List<String>> read(String name) {
        String resource = "/io/crmpath/tables/" + name + ".tsv";
        try (InputStream in = requireNonNull(TermTable.class.getResourceAsStream(resource), resource)) {
            List<List<String>> rows = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    rows.add(List.of(line.split("\t", -1)));
                }
            }
            return rows;
        } catch (IOException e) {
            throw FileFailure.reading(resource, e);
        }
    }
}
