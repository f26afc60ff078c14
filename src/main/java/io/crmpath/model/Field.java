package io.crmpath.model;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Position;
import io.crmpath.facade.Internal;
import io.crmpath.internal.model.FieldText;
import io.crmpath.ontology.Term;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One row of a reference model: a value, and the path on which it is written. Immutable. */
public final class Field {

    /**
     * A default or fixed value. The model writes it only on nodes that already exist.
     *
     * @param value the value, as a record would give it
     * @param fixed true if the value is written in addition to a record's own value; false for a default, which a
     *     record's value replaces
     */
    public record SetValue(String value, boolean fixed) {
        public SetValue {
            requireNonNull(value, "value");
        }
    }

    /**
     * How and why a field departs from its publication.
     *
     * @param published what the publication says
     * @param reason why this model says otherwise, or why it keeps an oddity
     */
    public record Erratum(String published, String reason) {
        public Erratum {
            requireNonNull(published, "published");
            requireNonNull(reason, "reason");
        }
    }

    private final FieldText text;
    private final @Nullable SetValue setValue;
    private final @Nullable MatchRole match;
    private final @Nullable Erratum erratum;
    private final Route route;
    private final List<Route> along;
    private final @Nullable Route linkedArt;
    private final ValueType type;
    private final boolean single;
    private final @Nullable Term entityClass;

    /** For crmpath's own use, and not part of the API. Get an instance from {@link ReferenceModel#fields}. */
    @Internal
    public Field(
            FieldText text,
            @Nullable SetValue setValue,
            @Nullable MatchRole match,
            @Nullable Erratum erratum,
            Route route,
            List<Route> along,
            @Nullable Route linkedArt,
            ValueType type,
            boolean single,
            @Nullable Term entityClass) {
        this.entityClass = entityClass;
        this.linkedArt = linkedArt;
        this.text = text;
        this.setValue = setValue;
        this.match = match;
        this.erratum = erratum;
        this.route = route;
        this.along = List.copyOf(along);
        this.type = type;
        this.single = single;
    }

    /** The published id, such as {@code LAF.6}; empty for a field that was never published. */
    public Optional<String> id() {
        return Optional.ofNullable(text.id());
    }

    /** The short key for records, such as {@code name_language}. */
    public String key() {
        return text.key();
    }

    /** The display name. */
    public String name() {
        return text.name();
    }

    /** What the field records; may be empty. */
    public String description() {
        return text.description();
    }

    /** The heading under which the field is listed; may be empty. */
    public String category() {
        return text.category();
    }

    /** The key of the {@link FieldGroup} that the field belongs to. */
    public Optional<String> group() {
        return Optional.ofNullable(text.group());
    }

    /** The type of the field's values. */
    public ValueType type() {
        return type;
    }

    /** The path that carries the value. */
    public Route route() {
        return route;
    }

    /** The paths that are written along with the value. */
    public List<Route> along() {
        return along;
    }

    /** The path that carries the value in a document of the Linked Art API, if it differs from {@link #route}. */
    public Optional<Route> linkedArt() {
        return Optional.ofNullable(linkedArt);
    }

    /** The default or fixed value. */
    public Optional<SetValue> setValue() {
        return Optional.ofNullable(setValue);
    }

    /** The name of the {@link FieldCollection} that is attached to the end of the path. */
    public Optional<String> collection() {
        return Optional.ofNullable(text.collection());
    }

    /** The IRI segments of the entities that a reference may point to. A local id is minted under the first. */
    public List<String> refersTo() {
        return text.refersTo();
    }

    /** Whether a node can hold only one value of this field. */
    public boolean single() {
        return single;
    }

    /** The field's role in matching, if the model overrides the role that is derived from its path. */
    public Optional<MatchRole> match() {
        return Optional.ofNullable(match);
    }

    /**
     * The subclass of the root class that an entity gets if it has a value for this field. For example, an actor with a
     * birth is a person.
     */
    public Optional<Term> entityClass() {
        return Optional.ofNullable(entityClass);
    }

    /** The repair that this field needed. */
    public Optional<Erratum> erratum() {
        return Optional.ofNullable(erratum);
    }

    /** The position of the field in the model file. */
    public Position position() {
        return text.position();
    }

    @Override
    public String toString() {
        return key();
    }
}
