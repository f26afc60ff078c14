package io.crmpath.internal.value.date;

import io.crmpath.ontology.Term;
import java.util.Arrays;
import java.util.Optional;

/** The four dates that bound a CRM time-span. */
public enum Bound {
    BEGIN_OF_THE_BEGIN("P82a_begin_of_the_begin"),
    END_OF_THE_BEGIN("P81a_end_of_the_begin"),
    BEGIN_OF_THE_END("P81b_begin_of_the_end"),
    END_OF_THE_END("P82b_end_of_the_end");

    private final String property;

    Bound(String property) {
        this.property = property;
    }

    public static Optional<Bound> of(Term term) {
        return Arrays.stream(values())
                .filter(bound -> bound.property.equals(term.name()))
                .findFirst();
    }

    /** The name of this bound's CRM property. */
    public String property() {
        return property;
    }

    public boolean takesLastSecond() {
        return this == END_OF_THE_BEGIN || this == END_OF_THE_END;
    }

    /** Whether this bound must not lie after the other. The two inner bounds may cross, when nothing is certain. */
    public boolean precedes(Bound other) {
        return this != other && (this == BEGIN_OF_THE_BEGIN || other == END_OF_THE_END);
    }
}
