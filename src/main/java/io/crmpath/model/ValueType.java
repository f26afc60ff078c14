package io.crmpath.model;

import java.util.Locale;

/** The type of a field's values. docs/values.md lists the accepted forms. */
public enum ValueType {
    /** Text. */
    STRING,
    /** A type, language or unit, by IRI or by label. */
    CONCEPT,
    /** Another entity, by IRI or by its id. */
    REFERENCE,
    /** A digital file, by IRI or by its id. */
    FILE,
    /** An absolute IRI. */
    URI,
    /** An integer or a decimal. */
    INTEGER,
    /** One bound of a time-span. */
    DATE,
    /** GeoJSON or WKT. */
    GEOMETRY,
    /** A node to which the fields of a {@link FieldCollection} are attached. */
    COLLECTION;

    /** Whether a value of this type is the IRI of a node. */
    public boolean namesNode() {
        return this == CONCEPT || this == REFERENCE || this == FILE || this == URI;
    }

    /** The name used in model files. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
