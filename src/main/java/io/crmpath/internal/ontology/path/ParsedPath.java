package io.crmpath.internal.ontology.path;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path as written: steps from the entity, each a property and what it leads to. */
public record ParsedPath(List<Step> steps) {

    /** A piece of the path's text, with its character offset. */
    public record Word(String text, int offset) {}

    /** A property and its target. */
    public record Step(Word property, Target target) {}

    /** What a property leads to. */
    public sealed interface Target {}

    /** A node of one or more classes, such as {@code E55["Floruit"][121_3]}. */
    public record NodeTarget(
            List<Word> classes,
            @Nullable String label,
            @Nullable String constant) implements Target {
        @Override
        public String toString() {
            return classes.stream().map(Word::text).collect(joining("/"))
                    + (label == null ? "" : "[" + label + "]")
                    + (constant == null
                            ? ""
                            : constant.contains("\"") ? "['" + constant + "']" : "[\"" + constant + "\"]");
        }
    }

    /** The place of a literal, such as {@code rdf:literal} or {@code xsd:dateTime}. */
    public record LiteralTarget(Word marker) implements Target {
        @Override
        public String toString() {
            return marker.text();
        }
    }

    public ParsedPath {
        steps = List.copyOf(steps);
    }

    public Step last() {
        return steps.get(steps.size() - 1);
    }

    public boolean endsInLiteral() {
        return last().target() instanceof LiteralTarget;
    }

    public boolean endsInConstant() {
        return last().target() instanceof NodeTarget node && node.constant() != null;
    }

    /** The path in canonical notation, which parses to the same path. */
    @Override
    public String toString() {
        return steps.stream()
                .map(step -> "->" + step.property().text() + "->" + step.target())
                .collect(joining());
    }
}
