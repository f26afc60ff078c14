package io.crmpath.internal.plan;

import java.util.List;

/**
 * One step that value paths take from a node, however many of them take it.
 *
 * @param slots for a step to a literal, the slots that end with it; empty for a step to a node
 */
public record Branch(PlanStep hop, List<Slot> slots) {}
