package io.crmpath.internal.ontology;

import io.crmpath.ontology.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The top-level CRM classes by which diagrams are coloured, in the colours that CRM diagrams commonly have. */
public enum ClassColour {
    TYPE("E55", "#fab565"),
    APPELLATION("E41", "#fef3ba"),
    ACTOR("E39", "#ffbdca"),
    TEMPORAL("E2", "#82ddff"),
    TIMESPAN("E52", "#86bcc8"),
    PLACE("E53", "#94cc7d"),
    PHYSICAL("E18", "#e1ba9c"),
    CONCEPTUAL("E28", "#fddc34"),
    SPACETIME("E92", "#cc80ff"),
    DIMENSION("E54", "#e6e4ec"),
    OTHER("", "#ffffff"),
    LITERAL("", "#f2f2f2");

    private final String code;
    public final String colour;

    ClassColour(String code, String colour) {
        this.code = code;
        this.colour = colour;
    }

    /** The first family that fits, so that a name is an appellation rather than any conceptual object. */
    public static ClassColour of(List<Term> classes, Ontology ontology) {
        return Arrays.stream(values())
                .filter(family -> !family.code.isEmpty() && ontology.anyIsA(classes, family.code))
                .findFirst()
                .orElse(OTHER);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
