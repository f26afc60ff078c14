package io.crmpath.model;

import io.crmpath.diagnostic.Internal;
import io.crmpath.ontology.Ontology;
import io.crmpath.ontology.Term;
import io.crmpath.path.ParsedPath;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a path says about the value that it carries. */
@Internal
public final class ValueTypes {
    private static final Set<String> DATES = Set.of("P81", "P81a", "P81b", "P82", "P82a", "P82b");
    private static final Set<String> NUMBERS = Set.of("P90", "P90a", "P90b", "P57", "P181");
    private static final Set<String> GEOMETRIES = Set.of("P168", "P171", "P172");
    private static final Set<String> TEXTS = Set.of("P190", "value");

    /** The properties by which a thing begins, ends or is dated, of which the CRM allows it one each. */
    private static final Set<String> ONCE = Set.of(
            "P4", "P13i", "P92i", "P93i", "P94i", "P95i", "P98i", "P99i", "P100i", "P108i", "P160", "P164", "P191");

    private ValueTypes() {}

    public static boolean occursOnce(Term property) {
        return ONCE.contains(property.code());
    }

    /** Which of a field's paths carries its value: the first that can, given the type. */
    public static int carrier(List<ParsedPath> paths, @Nullable ValueType type) {
        boolean node = type != null && (type.namesNode() || type == ValueType.COLLECTION);
        List<Predicate<ParsedPath>> choices = List.of(
                path -> !node && path.endsInLiteral(),
                path -> !path.endsInLiteral() && !path.endsInConstant(),
                path -> true);
        return choices.stream()
                .flatMap(choice -> paths.stream().filter(choice))
                .findFirst()
                .map(paths::indexOf)
                .orElseThrow();
    }

    /** The type that fits the end of a path. */
    public static ValueType infer(ParsedPath path, Ontology ontology) {
        if (path.last().target() instanceof ParsedPath.NodeTarget node) {
            List<Term> classes = node.classes().stream()
                    .map(word -> ontology.resolve(word.text()))
                    .toList();
            if (ontology.resolve(path.last().property().text()).code().equals("L54")) {
                return ValueType.URI;
            }
            return ontology.anyIsA(classes, "E55")
                    ? ValueType.CONCEPT
                    : ontology.anyIsA(classes, "E41") ? ValueType.STRING : ValueType.REFERENCE;
        }
        String marker = path.last().target().toString().toLowerCase(Locale.ROOT);
        return literalType(ontology.resolve(path.last().property().text())).orElseGet(() -> {
            if (marker.startsWith("geo:")) {
                return ValueType.GEOMETRY;
            }
            if (marker.matches(".*:(date|gyear).*")) {
                return ValueType.DATE;
            }
            return marker.matches(".*:(int|decimal|float|double).*") ? ValueType.INTEGER : ValueType.STRING;
        });
    }

    /** The type that a property's literals must have, if the CRM says so. */
    static Optional<ValueType> literalType(Term property) {
        String code = property.code();
        if (DATES.contains(code)) {
            return Optional.of(ValueType.DATE);
        }
        if (NUMBERS.contains(code)) {
            return Optional.of(ValueType.INTEGER);
        }
        return GEOMETRIES.contains(code) ? Optional.of(ValueType.GEOMETRY) : Optional.empty();
    }

    /** Whether a second value would contradict the first: a date, a number, or the text of a name or statement. */
    static boolean holdsOneValue(ValueType type, Route route) {
        return type == ValueType.DATE
                || type == ValueType.INTEGER
                || TEXTS.contains(route.last().property().code());
    }
}
