package io.crmpath.internal.model.plan;

import io.crmpath.ontology.Term;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * One step of a compiled path.
 *
 * @param to null if the step ends in a literal
 * @param addedType a class that the step's subject gains, where a collection's property needs it: a plain appellation
 *     that is given a language becomes a linguistic one too
 */
public record PlanStep(
        PlanNode from,
        Term property,
        Node predicate,
        @Nullable PlanNode to,
        @Nullable Node addedType) {

    PlanStep(PlanNode from, Term property, @Nullable PlanNode to) {
        this(from, property, Plan.node(property), to, null);
    }
}
