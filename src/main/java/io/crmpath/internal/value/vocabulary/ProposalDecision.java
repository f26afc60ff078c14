package io.crmpath.internal.value.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a table of proposed concepts says of a label. */
public enum ProposalDecision {
    /** The label maps to the row's concept. */
    MATCH,
    /** Nobody has decided yet, so the label is rejected. */
    REVIEW,
    /** The label stays as it is. */
    KEEP,
    /** The label is treated as a missing value. */
    DROP;

    /** The column headers that identify a table of proposals. */
    public static final List<String> COLUMNS = List.of("label", "concept", "decision");

    /** The decision with this word, in any case. */
    public static Optional<ProposalDecision> of(String word) {
        return Arrays.stream(values())
                .filter(decision -> decision.word().equalsIgnoreCase(word))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
