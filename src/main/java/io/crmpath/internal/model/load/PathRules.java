package io.crmpath.internal.model.load;

import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.internal.value.type.ValueKind;
import io.crmpath.model.ValueType;
import io.crmpath.ontology.Term;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the CRM says about the paths of a field. */
public final class PathRules {
    /** The properties by which a thing begins, ends or is dated. The CRM allows at most one value for each. */
    private static final Set<String> ONCE = Set.of(
            "P4", "P13i", "P92i", "P93i", "P94i", "P95i", "P98i", "P99i", "P100i", "P108i", "P160", "P164", "P191",
            "L20i", "R16i", "R17i", "R18i", "R24i", "R28i");

    private static final Set<String> CONTENT = Set.of("P190", "value");

    private PathRules() {}

    /** Whether a thing has at most one node of these classes by this property. */
    public static boolean occursOnce(Term property, List<Term> classes) {
        // A digital object may be the output of many events, but only one is its digitisation.
        return ONCE.contains(property.code())
                || (property.code().equals("L11i") && Ontology.bundled().anyIsA(classes, "D2"));
    }

    /** Whether a property gives the text of a name or statement, which has only one. */
    public static boolean givesContent(Term property) {
        return CONTENT.contains(property.code());
    }

    /**
     * The index of the path that carries a field's value: the first path that suits the field's type, if it declares
     * one.
     */
    public static int valuePathIndex(List<ParsedPath> paths, @Nullable ValueType type) {
        ValueKind.Result result =
                type == null ? ValueKind.Result.TEXT : ValueKinds.of(type).result();
        boolean node = result == ValueKind.Result.NODE || result == ValueKind.Result.COLLECTION;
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
}
