package io.crmpath.internal.linkedart;

import io.crmpath.internal.ontology.TermTable;
import io.crmpath.internal.plan.Branches;
import io.crmpath.internal.plan.PlanNode;
import io.crmpath.internal.plan.PlanStep;
import io.crmpath.internal.plan.Slot;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the JSON Schemas of the Linked Art API allow: far less than the context can say. */
public final class LinkedArtProfile {
    private static final LinkedArtProfile BUNDLED = new LinkedArtProfile(TermTable.read("linked-art-profile"));
    private static final String ARRAY = "array";
    private static final String LITERAL = "literal";

    /** For each kind of JSON object, its members: their container, and then their types, kinds of object or "literal". */
    private final Map<String, Map<String, List<String>>> shapes = new LinkedHashMap<>();

    private final Set<String> embedded = new HashSet<>();

    private LinkedArtProfile(List<List<String>> rows) {
        rows.forEach(row -> shapes.computeIfAbsent(row.get(0), name -> new HashMap<>())
                .put(row.get(1), row.subList(2, row.size())));
        shapes.values().stream()
                .filter(shape -> !shape.containsKey("id"))
                .forEach(shape -> embedded.addAll(shape.getOrDefault("type", List.of())));
    }

    public static LinkedArtProfile bundled() {
        return BUNDLED;
    }

    /** Whether the API has a structure of this type that may have no {@code id}. */
    public boolean embedsWithoutId(List<String> typeNames) {
        return typeNames.size() == 1 && embedded.contains(typeNames.get(0));
    }

    /** Whether a plain value for this slot, with its primary field and all that is written along, leaves a document within the schemas. */
    public boolean allows(Slot slot) {
        Slot target = slot.target();
        Stream<List<PlanStep>> companions = target.scope().chain().stream()
                .flatMap(scope -> Stream.concat(
                        scope.along().stream(),
                        scope.setValues().stream()
                                .filter(set -> target.path().stream()
                                        .anyMatch(hop -> set.last().from().equals(hop.to())))
                                .map(Slot::path)));
        Stream<List<PlanStep>> primaries = target.scope().chain().stream()
                .flatMap(scope -> Stream.ofNullable(scope.primary()))
                .map(primary -> primary.target().path());
        return Stream.of(Stream.of(target.path()), target.along().stream(), companions, primaries)
                .flatMap(paths -> paths)
                .allMatch(this::allows);
    }

    private boolean allows(List<PlanStep> path) {
        List<String> kinds = shapes.keySet().stream()
                .filter(name -> shapes.getOrDefault(name, Map.of()).containsKey("@context"))
                .toList();
        for (PlanStep hop : path) {
            LinkedArtContext.JsonTerm term =
                    LinkedArtContext.bundled().property(hop.property().iri(), typeNames(hop.from()));
            kinds = fitting(kinds, hop.from())
                    .flatMap(shape -> Stream.ofNullable(shape.get(term.name())))
                    .filter(member -> member.get(0).equals(ARRAY) == term.set())
                    .flatMap(member -> member.stream().skip(1))
                    .toList();
        }
        PlanNode end = path.get(path.size() - 1).to();
        return end == null
                ? kinds.contains(LITERAL)
                : fitting(kinds, end).findAny().isPresent();
    }

    private Stream<Map<String, List<String>>> fitting(List<String> kinds, PlanNode node) {
        List<String> types = typeNames(node);
        boolean named = node.constant() != null || node.name().isEmpty() || Branches.isNamed(node);
        return kinds.stream()
                .flatMap(kind -> Stream.ofNullable(shapes.get(kind)))
                .filter(shape -> types.size() == 1
                        && shape.getOrDefault("type", List.of()).contains(types.get(0))
                        && shape.containsKey("id") == named);
    }

    private static List<String> typeNames(PlanNode node) {
        return node.types().stream()
                .map(type -> LinkedArtContext.bundled().typeName(type.getURI()))
                .toList();
    }
}
