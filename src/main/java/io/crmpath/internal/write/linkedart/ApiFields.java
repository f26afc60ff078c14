package io.crmpath.internal.write.linkedart;

import io.crmpath.internal.model.plan.Branches;
import io.crmpath.internal.model.plan.Kind;
import io.crmpath.internal.model.plan.Kinds;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.model.PathEdge;
import io.crmpath.model.PathNode;
import io.crmpath.model.Route;
import io.crmpath.model.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Determines from a model alone which of its fields can appear in documents of the Linked Art API. */
public final class ApiFields {
    private static final LinkedArtProfile PROFILE = LinkedArtProfile.bundled();

    /** A step, with the classes that the node at its end may have; none for a literal. */
    private record Hop(String property, ClassList types, boolean isNamed) {}

    private ApiFields() {}

    /**
     * Whether a plain value for this slot appears in the document, provided that the other members that the schemas
     * require are present.
     */
    public static boolean isInDocument(Slot slot) {
        Slot target = slot.target();
        Optional<LinkedArtProfile.Typed> at = PROFILE.document(
                LinkedArtProfile.typeNames(target.path().get(0).from().classes()));
        for (Hop hop : hops(target)) {
            Optional<LinkedArtProfile.Member> member =
                    at.flatMap(typed -> typed.shape().member(hop.property(), typed.type()));
            if (hop.types().terms().isEmpty()) {
                return member.filter(found ->
                                found.takesLiteral() && (!found.takesNumber() || target.type() == ValueType.INTEGER))
                        .isPresent();
            }
            at = member.flatMap(found -> PROFILE.shape(found, LinkedArtProfile.typeNames(hop.types()), hop.isNamed()));
        }
        return at.isPresent();
    }

    /** The slot's path, using the alternative Linked Art path of a field along it that has one. */
    private static List<Hop> hops(Slot slot) {
        List<PlanStep> path = slot.path();
        for (int end = path.size(); end > 0; end--) {
            PlanNode node = path.get(end - 1).to();
            Slot owner = end == path.size() ? slot : node == null ? null : Branches.owner(node);
            Route other = owner == null || owner.field() == null
                    ? null
                    : owner.field().linkedArt().orElse(null);
            if (owner != null && other != null) {
                return Stream.of(
                                path
                                        .subList(
                                                0,
                                                owner.path().size()
                                                        - owner.ownPath().size())
                                        .stream()
                                        .map(ApiFields::hop),
                                other.edges().stream().map(edge -> hop(edge, edge.equals(other.last()), owner)),
                                path.subList(end, path.size()).stream().map(ApiFields::hop))
                        .flatMap(hops -> hops)
                        .toList();
            }
        }
        return path.stream().map(ApiFields::hop).toList();
    }

    private static Hop hop(PlanStep step) {
        PlanNode to = step.to();
        return to == null
                ? new Hop(step.property().iri(), ClassList.EMPTY, false)
                : new Hop(
                        step.property().iri(),
                        withKinds(to.classes(), Branches.owner(to)),
                        Branches.isNamed(to) || to.constant() != null);
    }

    private static Hop hop(PathEdge edge, boolean isLast, Slot owner) {
        PathNode to = edge.to();
        ClassList types = to == null ? ClassList.EMPTY : ClassList.of(to.classes());
        return new Hop(edge.property().iri(), to != null && isLast ? withKinds(types, owner) : types, isLast);
    }

    private static ClassList withKinds(ClassList types, @Nullable Slot owner) {
        Kinds kinds = owner == null ? null : owner.kinds();
        return kinds == null ? types : kinds.all().stream().map(Kind::classes).reduce(types, ClassList::union);
    }
}
