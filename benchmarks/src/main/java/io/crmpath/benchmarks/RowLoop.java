package io.crmpath.benchmarks;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.output.Format;
import io.crmpath.run.RowConverter;
import io.crmpath.run.RowResult;
import io.crmpath.run.RowWriter;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Converts tab-separated groups row by row, as a task of Spark does: {@code RowLoop INPUT OUTPUT}. It also runs on the jar of
 * the release, so it calls only what that has.
 */
public final class RowLoop {
    private RowLoop() {}

    public static void main(String[] arguments) throws IOException {
        Mapper mapper =
                Mapper.builder(Models.bundled("group")).base(Groups.BASE).build();
        try (BufferedReader lines = Files.newBufferedReader(Path.of(arguments[0]));
                OutputStream out = new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[1])), 1 << 16);
                RowConverter converter = mapper.rowConverter("groups", cells(lines.readLine()));
                RowWriter writer = converter.writer(Format.NTRIPLES, out)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                RowResult result = converter.convert(cells(line));
                if (result.status() != RowResult.Status.ACCEPTED) {
                    throw new IllegalStateException("a row was not accepted: " + result.diagnostics());
                }
                writer.write(result);
            }
        }
    }

    private static List<String> cells(String line) {
        return List.of(line.split("\t", -1));
    }
}
