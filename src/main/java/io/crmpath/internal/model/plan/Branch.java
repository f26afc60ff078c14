package io.crmpath.internal.model.plan;

import java.util.List;

/**
 * A step that leaves a node on the path of one or more fields. Fields that share the step share the branch.
 *
 * @param slots for a step to a literal, the slots that end with it; empty for a step to a node
 */
public record Branch(PlanStep step, List<Slot> slots) {}
