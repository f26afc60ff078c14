package io.crmpath.internal.model.plan;

import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.ontology.SchemaTerm;
import io.crmpath.ontology.Term;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * One step of a compiled path.
 *
 * @param to null if the step ends in a literal
 * @param addedClass a class that the step's subject gains, where a collection's property needs it: a plain appellation
 *     that is given a language becomes a linguistic one too
 */
public record PlanStep(
        PlanNode from,
        Term property,
        SchemaTerm term,
        @Nullable PlanNode to,
        @Nullable ClassList addedClass) {

    PlanStep(PlanNode from, Term property, @Nullable PlanNode to) {
        this(from, property, SchemaTerm.of(property), to, null);
    }

    public Node predicate() {
        return term.node();
    }

    public @Nullable Node addedType() {
        return addedClass == null ? null : addedClass.nodes().get(0);
    }
}
