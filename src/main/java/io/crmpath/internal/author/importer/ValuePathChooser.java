package io.crmpath.internal.author.importer;

import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.model.load.PathRules;
import io.crmpath.internal.model.load.ValueKinds;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.internal.value.type.PathEnd;
import io.crmpath.model.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Chooses which of a row's paths takes the value: the path that fits the row's type, or else its name. */
final class ValuePathChooser {
    /** Words of field names, and the last property or class of a path that they suggest. */
    private static final Map<String, String> NAME_HINTS = Map.of(
            "type|kind|category|classification|role|language|unit|material|technique", "E55",
            "earliest|start|begin|beginning|early|from", "P82a|P81a",
            "latest|end|late|until", "P82b|P81b",
            "date|year|timespan", "P8[12][ab]?|E52",
            "name|title|appellation|content|text|label|identifier", "P190|label|value|E41",
            "place|location", "E53|P168",
            "value|amount", "P90");

    private ValuePathChooser() {}

    static ParsedPath choose(List<ParsedPath> paths, @Nullable ValueType stated, String name) {
        List<ParsedPath> remaining = narrowed(paths, path -> !path.endsInConstant());
        if (stated != null) {
            remaining = narrowed(remaining, path -> ValueKinds.infer(PathEnd.of(path, Ontology.bundled())) == stated);
        }
        // In "Type of Name" and "Name Type" alike, the head word is the last before any preposition.
        List<String> words = new ArrayList<>(List.of(
                Slug.of(name, " ").split(" (?:of|at|for|in|about) ", 2)[0].split(" ", -1)));
        Collections.reverse(words);
        for (String word : words) {
            for (Map.Entry<String, String> meaning : NAME_HINTS.entrySet()) {
                if (word.matches(meaning.getKey())) {
                    remaining = narrowed(remaining, path -> endsAt(path, meaning.getValue()) && canCarry(path, stated));
                }
            }
        }
        return remaining.get(PathRules.valuePathIndex(remaining, stated));
    }

    private static boolean canCarry(ParsedPath path, @Nullable ValueType stated) {
        return stated == null || stated.namesNode() != path.endsInLiteral();
    }

    private static boolean endsAt(ParsedPath path, String codes) {
        int last = path.steps().size() - 1;
        return path.endsInLiteral()
                ? PathNodes.property(path, last).code().matches(codes)
                : PathNodes.classes(PathNodes.node(path, last)).stream()
                        .flatMap(type -> Ontology.bundled().ancestors(type).stream())
                        .anyMatch(type -> type.code().matches(codes));
    }

    private static List<ParsedPath> narrowed(List<ParsedPath> paths, Predicate<ParsedPath> wanted) {
        return paths.stream().anyMatch(wanted) ? paths.stream().filter(wanted).toList() : paths;
    }
}
