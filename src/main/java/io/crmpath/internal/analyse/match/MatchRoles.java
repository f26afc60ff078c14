package io.crmpath.internal.analyse.match;

import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.model.load.PathRules;
import io.crmpath.internal.model.plan.Branches;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.model.Field;
import io.crmpath.model.MatchRole;
import io.crmpath.model.ValueType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Derives a field's role in matching from its path. */
public final class MatchRoles {
    private static final Set<String> SAME_AS = Set.of("L54", "equivalent", "exactMatch", "sameAs");
    private static final Set<String> TEXT = Set.of("P190", "label", "value");

    private MatchRoles() {}

    public static MatchRole of(Slot given, Plan plan) {
        Slot slot = given.target();
        return stated(slot)
                .orElseGet(() -> derived(slot, ModelDetails.of(plan.model()).ontology()));
    }

    /**
     * The role that the model declares. A collection's role applies to its primary field and its dates; {@code none}
     * applies to all its fields.
     */
    private static Optional<MatchRole> stated(Slot slot) {
        Optional<MatchRole> own = Optional.ofNullable(slot.field()).flatMap(Field::match);
        for (Scope scope = slot.scope(); own.isEmpty() && scope != null; scope = scope.parent()) {
            Slot owner = scope.node() == null ? null : scope.primary();
            own = Optional.ofNullable(owner)
                    .map(Slot::field)
                    .flatMap(Field::match)
                    .filter(role -> role == MatchRole.NONE
                            || (role == MatchRole.DATE
                                    ? slot.bound() != null
                                    : Objects.requireNonNull(owner).target().equals(slot)));
        }
        return own;
    }

    private static MatchRole derived(Slot slot, Ontology ontology) {
        List<PlanStep> path = slot.path();
        PlanStep last = slot.last();
        if (last.to() == null && TEXT.contains(last.property().code())) {
            return ofText(path, ontology);
        }
        // The attributes of a name, a text, another entity or a concept are weak evidence about this entity.
        if (path.stream()
                .skip(1)
                .map(PlanStep::from)
                .anyMatch(node -> Branches.isNamed(node)
                        || Stream.of("E90", "E54", "E55").anyMatch(code -> is(node, code, ontology)))) {
            return MatchRole.NONE;
        }
        if (slot.form() == Slot.Form.TIMESPAN || slot.bound() != null) {
            return isOwnDate(path) ? MatchRole.DATE : MatchRole.NONE;
        }
        if (slot.type() == ValueType.GEOMETRY) {
            return MatchRole.GEOMETRY;
        }
        PlanNode end = last.to();
        if (end == null || slot.form() == Slot.Form.COLLECTION || slot.type() == ValueType.FILE) {
            return MatchRole.NONE;
        }
        if (path.size() == 1 && SAME_AS.contains(last.property().code())) {
            return MatchRole.URI;
        }
        if (is(end, "E53", ontology)) {
            return MatchRole.PLACE;
        }
        if (slot.type() == ValueType.CONCEPT) {
            return path.stream().anyMatch(step -> step.property().code().matches("P4|P160"))
                    ? MatchRole.NONE
                    : MatchRole.CONCEPT;
        }
        return slot.type() == ValueType.REFERENCE && !is(end, "E73", ontology) ? MatchRole.REFERENCE : MatchRole.NONE;
    }

    private static MatchRole ofText(List<PlanStep> path, Ontology ontology) {
        PlanNode owner = path.get(path.size() - 1).from();
        if (path.size() == 1) {
            return path.get(0).property().code().equals("label") ? MatchRole.NAME : MatchRole.NONE;
        }
        if (!is(owner, "E41", ontology) || path.get(0).property().code().equals("P76")) {
            return MatchRole.NONE;
        }
        if (path.size() == 2) {
            return is(owner, "E42", ontology) ? MatchRole.IDENTIFIER : MatchRole.NAME;
        }
        return is(path.get(path.size() - 2).from(), "E53", ontology) ? MatchRole.PLACE : MatchRole.NONE;
    }

    /**
     * The dates of a birth can be compared. Membership dates cannot, since they may belong to different memberships.
     */
    private static boolean isOwnDate(List<PlanStep> path) {
        return path.stream()
                .allMatch(step -> step.to() == null
                        || PathRules.occursOnce(
                                step.property(), step.to().source().classes()));
    }

    private static boolean is(PlanNode node, String code, Ontology ontology) {
        return ontology.anyIsA(node.source().classes(), code);
    }
}
