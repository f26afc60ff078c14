package io.crmpath.internal.value.type;

import io.crmpath.internal.ontology.Namespaces;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The behaviour that depends on a field's type. There is one implementation for each constant of the public
 * {@code ValueType}.
 */
public interface ValueKind {
    /** The evidence for inferring a type when a field declares none, from weakest to strongest. */
    enum Fit {
        NONE,
        BY_DEFAULT,
        BY_TARGET,
        BY_PROPERTY
    }

    /** What a value of the type is in the graph. */
    enum Result {
        /** The IRI of a node. */
        NODE,
        /** A literal with a datatype, so the path must end at a literal. */
        TYPED_LITERAL,
        /** Text, which is a literal itself or goes onto the node at which the path ends. */
        TEXT,
        /** A node with fields of its own. */
        COLLECTION
    }

    Result result();

    Fit fit(PathEnd end);

    /** What published tables call the type, in lower case and without spaces. */
    List<String> publishedNames();

    /** Reads the values of one field. */
    ValueReader reader(ValueTarget target);

    /** A value for an example record. */
    String sample(String key, ValueTarget target);

    /** Whether a second value on one node would contradict the first, as a second date would. */
    default boolean holdsOneValue() {
        return false;
    }

    /** The datatypes that a literal of the type may have in a valid graph. */
    default List<String> datatypes() {
        return List.of(Namespaces.XSD + "string", Namespaces.RDF + "langString");
    }

    /** A regular expression for literals that are valid although a SHACL engine treats them as malformed. */
    default Optional<String> alsoValid() {
        return Optional.empty();
    }

    /** The prefixes to declare in the output of a model that has the type. */
    default Map<String, String> prefixes() {
        return Map.of();
    }

    /** What an extracted record holds for a text that the reader accepts. */
    default Object extracted(String text) {
        return text;
    }
}
