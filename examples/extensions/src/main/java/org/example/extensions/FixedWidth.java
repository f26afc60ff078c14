package org.example.extensions;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.input.Input;
import io.crmpath.input.RecordReader;
import io.crmpath.input.UnreadableRecordException;
import io.crmpath.run.OnError;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A source of records, for a file format that crmpath does not read: {@code FixedWidth OUTPUT}. */
public final class FixedWidth implements RecordReader {
    private final BufferedReader lines;

    private FixedWidth(InputStream in) {
        lines = new BufferedReader(new InputStreamReader(in, UTF_8));
    }

    public static void main(String[] arguments) {
        Mapper groups = Mapper.builder(Models.bundled("group"))
                .base("https://example.org/")
                .onError(OnError.SKIP)
                .build();
        Input register =
                Input.from("register.txt", () -> new FixedWidth(FixedWidth.class.getResourceAsStream("register.txt")));
        groups.read(register).onProblem(System.out::println).writeTo(Path.of(arguments[0]));
    }

    @Override
    public Optional<List<String>> columns() {
        return Optional.of(List.of("id", "formation_timespan", "name"));
    }

    @Override
    public List<String> next() throws IOException {
        String line = lines.readLine();
        if (line == null) {
            return null;
        }
        if (line.length() <= 20) {
            throw new UnreadableRecordException(line, "the line has no name", "start one at character 21");
        }
        return List.of(line.substring(0, 10), line.substring(10, 20), line.substring(20));
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
