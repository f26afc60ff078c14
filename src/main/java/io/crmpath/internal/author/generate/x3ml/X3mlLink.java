package io.crmpath.internal.author.generate.x3ml;

import io.crmpath.internal.model.plan.Branches;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Steps of the plan that an X3ML link writes.
 *
 * @param domain the scope from whose elements the link starts
 * @param relation the XPath from the domain to each element for which the steps are written
 * @param at the scope of those elements, or of their parent if they are literals
 * @param datatype the datatype of those literals; null if the elements are the scope's own
 * @param set the set values along the steps
 */
record X3mlLink(
        Scope domain,
        String relation,
        Scope at,
        List<PlanStep> steps,
        @Nullable String datatype,
        Map<Slot, Value> set) {

    /** The IRI that the model gives a node, if it does. */
    @Nullable
    Value constant(PlanNode node) {
        Slot owner = Branches.owner(node);
        Value value = owner == null ? null : set.get(owner);
        return value != null && value.node().isURI() ? value : node.constant();
    }

    /** The literal that the model sets at the end. */
    Value setLiteral() {
        return set.values().stream()
                .filter(value -> value.node().isLiteral())
                .reduce((outer, inner) -> inner)
                .orElseThrow();
    }
}
