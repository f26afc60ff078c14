package io.crmpath.internal.map.load;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.map.rule.Lookup;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.vocabulary.ProposalDecision;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Builds a lookup from the rows of a table of proposed concepts. The columns are found by their headers. */
final class ProposalRows {
    private final List<Integer> columns;
    private final Problems problems;
    private final Map<String, String> replacements = new LinkedHashMap<>();
    private final Map<String, Position> unreviewed = new LinkedHashMap<>();

    private ProposalRows(List<Integer> columns, Problems problems) {
        this.columns = columns;
        this.problems = problems;
    }

    /** Empty if the header is not that of such a table. */
    static Optional<ProposalRows> forHeader(Header header, Problems problems) {
        List<String> names = header.names().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        return names.containsAll(ProposalDecision.COLUMNS)
                ? Optional.of(new ProposalRows(
                        ProposalDecision.COLUMNS.stream().map(names::indexOf).toList(), problems))
                : Optional.empty();
    }

    void add(Row row, Position position) {
        String label = LookupFile.text(row, columns.get(0));
        String concept = LookupFile.text(row, columns.get(1));
        String word = LookupFile.text(row, columns.get(2));
        ProposalDecision decision = ProposalDecision.of(word).orElse(null);
        if (decision == null) {
            problems.error(
                    Code.WRONG_LOOKUP,
                    position.inColumn("decision"),
                    quote(word) + " is not a decision for " + quote(label),
                    "write match, review, keep or drop");
        } else if (decision == ProposalDecision.MATCH && concept.isEmpty()) {
            problems.error(
                    Code.WRONG_LOOKUP,
                    position.inColumn("concept"),
                    quote(label) + " is a match without a concept",
                    "give the concept's IRI, or set the decision to `keep` or `drop`");
        } else if (decision == ProposalDecision.REVIEW) {
            unreviewed.putIfAbsent(label, position);
        } else {
            String replacement =
                    decision == ProposalDecision.MATCH ? concept : decision == ProposalDecision.KEEP ? label : "";
            LookupFile.add(replacements, label, replacement, position, problems);
        }
    }

    Lookup lookup() {
        return new Lookup(replacements, unreviewed);
    }
}
