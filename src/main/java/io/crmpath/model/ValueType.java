package io.crmpath.model;

import io.crmpath.internal.facade.Facades;
import io.crmpath.internal.type.CollectionKind;
import io.crmpath.internal.type.ConceptKind;
import io.crmpath.internal.type.DateKind;
import io.crmpath.internal.type.FileKind;
import io.crmpath.internal.type.GeometryKind;
import io.crmpath.internal.type.NumberKind;
import io.crmpath.internal.type.ReferenceKind;
import io.crmpath.internal.type.TextKind;
import io.crmpath.internal.type.UriKind;
import io.crmpath.internal.type.ValueKind;
import java.util.Locale;

/** What a field takes. docs/values.md lists the accepted forms. */
public enum ValueType {
    /** Text. */
    STRING(new TextKind()),
    /** A type, language or unit, by IRI or by label. */
    CONCEPT(new ConceptKind()),
    /** Another entity, by IRI or by its id. */
    REFERENCE(new ReferenceKind()),
    /** A digital file, by IRI or by its id. */
    FILE(new FileKind()),
    /** An absolute IRI. */
    URI(new UriKind()),
    /** An integer or a decimal. */
    INTEGER(new NumberKind()),
    /** One bound of a time-span. */
    DATE(new DateKind()),
    /** GeoJSON or WKT. */
    GEOMETRY(new GeometryKind()),
    /** A node on which the fields of a {@link FieldCollection} hang. */
    COLLECTION(new CollectionKind());

    static {
        Facades.opensTo(ValueType.class, type -> type.kind);
    }

    @SuppressWarnings("ImmutableEnumChecker") // Kinds have no state.
    final ValueKind kind;

    ValueType(ValueKind kind) {
        this.kind = kind;
    }

    /** Whether a value of this type is the IRI of a node. */
    public boolean namesNode() {
        return kind.result() == ValueKind.Result.NODE;
    }

    /** The name used in model files. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
