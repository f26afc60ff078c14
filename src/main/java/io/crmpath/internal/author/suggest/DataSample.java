package io.crmpath.internal.author.suggest;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.InputList;
import io.crmpath.internal.read.Outline;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.ReadRequest;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.read.RowReader;
import java.nio.file.Files;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A summary of an input's structure, for a starter mapping.
 *
 * @param input the settings with which the input was read
 * @param columns the headers of a table, or the keys of objects
 * @param outline the paths in JSON or XML; it has no records for a table
 * @param isWhole whether the outline covers all records
 */
record DataSample(Options input, boolean guessedRecords, List<String> columns, Outline outline, boolean isWhole) {

    private static final int MAX_SAMPLED_RECORDS = 10_000;
    private static final int MAX_SAMPLED_FILES = 10;

    static DataSample of(RowInput source, Plan plan) {
        InputList files = new InputList(List.of(source), List.of());
        Problems problems = new Problems();
        problems.addAll(files.diagnostics());
        problems.throwIfErrors();
        ReadRequest request = ReadRequest.of(plan::isKey);
        Optional<String> guess = source.options().has(ReadOptions.RECORDS) ? Optional.empty() : guess(files, request);
        Options input = guess.map(records -> source.options().with(ReadOptions.RECORDS, records))
                .orElse(source.options());
        Set<String> columns = new LinkedHashSet<>();
        Outline outline = new Outline();
        for (int i = 0; i < files.size() && outline.records() < MAX_SAMPLED_RECORDS; i++) {
            try (RowReader rows = files.get(i).open(request.with(input), diagnostic -> {})) {
                read(rows, columns, outline);
            }
        }
        columns.remove("");
        if (columns.isEmpty() && outline.entries().isEmpty()) {
            throw new CrmPathException(Diagnostic.error(
                    Code.EMPTY_INPUT,
                    Position.of(source.name()),
                    "no column is found",
                    "give a table with a header, JSON objects or XML"));
        }
        return new DataSample(
                input, guess.isPresent(), List.copyOf(columns), outline, outline.records() < MAX_SAMPLED_RECORDS);
    }

    private static void read(RowReader rows, Set<String> columns, Outline outline) {
        Optional<Header> table = rows.header().filter(Header::isTable);
        table.ifPresent(header -> columns.addAll(header.names()));
        while (table.isEmpty() && outline.records() < MAX_SAMPLED_RECORDS) {
            Row row = rows.next();
            if (row == null) {
                return;
            }
            if (row.error() == null) {
                columns.addAll(row.header().names());
                outline.add(row);
            }
        }
    }

    /**
     * The first files must agree, since a file that is one record may have a long list too. A pipe cannot be read
     * twice.
     */
    private static Optional<String> guess(InputList files, ReadRequest request) {
        List<Optional<String>> guesses = files.stream()
                .limit(MAX_SAMPLED_FILES)
                .map(file -> file.file().filter(Files::isRegularFile).flatMap(path -> guess(file, request)))
                .toList();
        return guesses.stream()
                .flatMap(Optional::stream)
                .filter(guess -> Collections.frequency(guesses, Optional.of(guess))
                        >= guesses.size() - (guesses.size() > 2 ? 1 : 0))
                .findFirst();
    }

    private static Optional<String> guess(RowInput file, ReadRequest request) {
        try (RowReader rows = file.open(request.asSample(), diagnostic -> {})) {
            return rows.header().filter(Header::isTable).isPresent()
                    ? Optional.empty()
                    : Optional.ofNullable(rows.next())
                            .filter(row -> row.error() == null)
                            .flatMap(RecordsGuess::in);
        }
    }
}
