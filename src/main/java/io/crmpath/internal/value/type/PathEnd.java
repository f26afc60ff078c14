package io.crmpath.internal.value.type;

import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.ontology.Term;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The last step of a path, from which the type of its value can be inferred.
 *
 * @param classes the classes of the node at which the path ends; empty if it ends at a literal
 * @param marker what stands for that literal, in lower case, such as {@code xsd:date}
 */
public record PathEnd(Term property, List<Term> classes, String marker, Ontology ontology) {
    public static PathEnd of(ParsedPath path, Ontology ontology) {
        Term property = ontology.resolve(path.last().property().text());
        if (path.last().target() instanceof ParsedPath.NodeTarget node) {
            return new PathEnd(
                    property,
                    node.classes().stream()
                            .map(word -> ontology.resolve(word.text()))
                            .toList(),
                    "",
                    ontology);
        }
        return new PathEnd(property, List.of(), path.last().target().toString().toLowerCase(Locale.ROOT), ontology);
    }

    boolean isLiteral() {
        return classes.isEmpty();
    }

    boolean isA(String classCode) {
        return ontology.anyIsA(classes, classCode);
    }

    /**
     * The fit of a literal type, given the properties that take such literals and a regular expression for its markers.
     */
    ValueKind.Fit literalFit(Set<String> propertyCodes, String markers) {
        if (isLiteral() && propertyCodes.contains(property.code())) {
            return ValueKind.Fit.BY_PROPERTY;
        }
        return marker.matches(markers) ? ValueKind.Fit.BY_TARGET : ValueKind.Fit.NONE;
    }
}
