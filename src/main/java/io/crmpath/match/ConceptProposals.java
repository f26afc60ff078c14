package io.crmpath.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.internal.analyse.match.review.Proposal;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.base.io.UserStreams;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.map.source.ColumnValues;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.value.ColumnOptions;
import io.crmpath.internal.value.vocabulary.Vocabulary;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Concepts of a SKOS file, proposed for the distinct labels of a column. People review the
 * {@linkplain #writeCsv table}, and a mapping then names it as a {@code lookup}. Immutable.
 *
 * <pre>{@code
 * ConceptProposals.of(Path.of("types.ttl"), Input.of(Path.of("finds.csv")), "Type").writeCsv(out);
 * }</pre>
 */
public final class ConceptProposals {

    private final List<Proposal> proposals;
    private final List<Diagnostic> warnings;

    private ConceptProposals(List<Proposal> proposals, List<Diagnostic> warnings) {
        this.proposals = proposals;
        this.warnings = warnings;
    }

    /** As {@link #of(FileSource, Input, String, String)}, for cells that hold one label each. */
    public static ConceptProposals of(Path vocabulary, Input input, String column) {
        return of(FileSource.of(vocabulary), input, requireNonNull(column, "column"), null);
    }

    /**
     * Reads the vocabulary, in any RDF syntax, and the whole input. Nothing is fetched.
     *
     * @param column a header, a JSON Pointer or an XPath, as in a mapping; null if the input has only one column
     * @param separator the delimiter between labels in a cell, like a mapping's {@code split}; null if cells are not
     *     split
     * @throws CrmPathException if the vocabulary is invalid, or the input lacks the column or has invalid rows
     * @throws UncheckedIOException if a file cannot be read
     * @throws IllegalArgumentException if the separator is empty
     */
    public static ConceptProposals of(
            FileSource vocabulary, Input input, @Nullable String column, @Nullable String separator) {
        RowInput rows = Facades.unwrap(requireNonNull(input, "input"));
        Options options = separator == null ? Options.NONE : Options.NONE.with(ColumnOptions.SPLIT, separator);
        Vocabulary concepts = Vocabulary.read(requireNonNull(vocabulary, "vocabulary"));
        Map<String, Long> counts = new TreeMap<>();
        List<Diagnostic> warnings = ColumnValues.read(rows, column, options, label -> {
            Limit.LABELS.check(counts.size() + (counts.containsKey(label) ? 0L : 1L));
            counts.merge(label, 1L, Long::sum);
        });
        return new ConceptProposals(
                counts.entrySet().stream()
                        .map(label -> Proposal.of(label.getKey(), label.getValue(), concepts))
                        .toList(),
                warnings);
    }

    /** The number of distinct labels. As in a {@code lookup}, labels that differ in case are distinct. */
    public int labels() {
        return proposals.size();
    }

    /** How many of the labels do not match exactly one concept, and so await a decision. */
    public int toReview() {
        return (int) proposals.stream().filter(proposal -> !proposal.isMatch()).count();
    }

    /** The warnings and notices from reading the input, each at the first row that has it. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /**
     * Writes CSV in UTF-8 with the columns {@code label}, {@code concept}, {@code decision}, {@code count},
     * {@code reason} and {@code candidates}, in the order of the labels. The decision is {@code match} or
     * {@code review}. A row for review has a concept if there is just one candidate, but a lookup rejects its label
     * until the decision is changed. Cells that a spreadsheet would run as formulas are escaped. The stream is left
     * open.
     */
    public void writeCsv(OutputStream out) throws IOException {
        Writer csv = new BufferedWriter(new OutputStreamWriter(requireNonNull(out, "out"), UTF_8));
        csv.write(Proposal.HEADER);
        for (Proposal proposal : proposals) {
            csv.write(proposal.csv());
        }
        csv.flush();
        UserStreams.flush(out);
    }
}
