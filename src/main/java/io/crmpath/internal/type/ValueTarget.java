package io.crmpath.internal.type;

import io.crmpath.internal.iri.Iris;
import io.crmpath.ontology.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the values of one field go.
 *
 * @param property the last property of its path
 * @param nodeClass the class of the node that a value names; null if the path ends at a literal
 * @param refersTo the IRI segments of the entities that it may point to
 * @param holderKey the key of the field that names the node on which the value stands; empty if there is none
 */
public record ValueTarget(
        Term property, @Nullable Term nodeClass, List<String> refersTo, String holderKey, Iris iris) {}
