package io.crmpath.internal.write.linkedart;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.ontology.TermTable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The structures that the JSON Schemas of the Linked Art API allow, which are far fewer than the context can express.
 */
public final class LinkedArtProfile {
    private static final LinkedArtProfile BUNDLED = new LinkedArtProfile(TermTable.read("linked-art-profile"));

    /** The provenance schema is for activities that have transfers as parts; any other activity is an event. */
    private static final String PROVENANCE = "provenance.json";

    private final Map<String, Shape> shapes = new LinkedHashMap<>();
    private final Map<String, Shape> documents = new HashMap<>();
    private final Set<String> embedded = new HashSet<>();

    /**
     * A member of a JSON object: whether it is an array, and the names of the shapes, or "literal", that it may hold.
     */
    record Member(String name, boolean isArray, List<String> allowedShapes) {
        private static final Set<String> NUMBERS = Set.of("value", "lower_value_limit", "upper_value_limit");

        boolean takesLiteral() {
            return allowedShapes.contains("literal");
        }

        boolean takesNumber() {
            return NUMBERS.contains(name);
        }
    }

    /** A kind of JSON object. */
    static final class Shape {
        private final Map<String, Member> members = new HashMap<>();
        private final Map<List<String>, Optional<Member>> byProperty = new ConcurrentHashMap<>();

        boolean hasId() {
            return members.containsKey("id");
        }

        boolean has(String member) {
            return members.containsKey(member);
        }

        List<String> types() {
            return held("type");
        }

        /** The names of the required members. */
        List<String> required() {
            return held("@required");
        }

        /** The member for a property on an object of a type; empty if there is none. */
        Optional<Member> member(String property, String type) {
            return byProperty.computeIfAbsent(
                    List.of(property, type),
                    key -> Optional.ofNullable(members.get(LinkedArtContext.bundled()
                            .property(property, List.of(type))
                            .name())));
        }

        private List<String> held(String member) {
            Member found = members.get(member);
            return found == null ? List.of() : found.allowedShapes();
        }
    }

    /** A shape with one of its types. */
    record Typed(Shape shape, String type) {}

    private LinkedArtProfile(List<List<String>> rows) {
        for (List<String> row : rows) {
            shapes.computeIfAbsent(row.get(0), name -> new Shape())
                    .members
                    .put(row.get(1), new Member(row.get(1), row.get(2).equals("array"), row.subList(3, row.size())));
        }
        shapes.forEach((name, shape) -> {
            if (shape.has("@context") && !name.equals(PROVENANCE)) {
                shape.types().forEach(type -> documents.put(type, shape));
            } else if (!shape.hasId()) {
                embedded.addAll(shape.types());
            }
        });
    }

    public static LinkedArtProfile bundled() {
        return BUNDLED;
    }

    /** Whether the API has a structure of this type that may have no {@code id}. */
    public boolean embedsWithoutId(List<String> typeNames) {
        return typeNames.size() == 1 && embedded.contains(typeNames.get(0));
    }

    /** The shape of a document about an entity of these types. */
    Optional<Typed> document(List<String> typeNames) {
        return typeNames.stream()
                .filter(documents::containsKey)
                .findFirst()
                .map(type -> new Typed(requireNonNull(documents.get(type)), type));
    }

    /**
     * The shape that a member has for a node of these types.
     *
     * @param isNamed whether the node's IRI is a value, which only a shape with an id can hold
     */
    Optional<Typed> shape(Member member, List<String> typeNames, boolean isNamed) {
        for (String type : typeNames) {
            for (String name : member.allowedShapes()) {
                Shape shape = shapes.get(name);
                if (shape != null && shape.types().contains(type) && (shape.hasId() || !isNamed)) {
                    return Optional.of(new Typed(shape, type));
                }
            }
        }
        return Optional.empty();
    }

    public static List<String> typeNames(ClassList classes) {
        return classes.terms().stream()
                .map(type -> LinkedArtContext.bundled().typeName(type.iri()))
                .toList();
    }
}
