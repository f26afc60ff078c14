package io.crmpath.internal.author.generate.x3ml;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.author.generate.Selection;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.model.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The XML that an X3ML mapping reads, and the XPaths within it. Each occurrence of a scope is an element, and so is
 * each literal. XPaths are made only of the names given here, which contain only ASCII letters, digits and underscores.
 */
public final class X3mlLayout {
    /** Collections can nest without limit, but a mapping must be finite. */
    static final int MAX_COLLECTION_DEPTH = 2;

    static final String RECORDS = "records";
    static final String RECORD = "record";
    static final String ID = "id";
    static final String URI = "uri";

    private static final String FILLED = "[normalize-space() or .//@" + URI + " != '']";

    private final Plan plan;
    private final Set<Slot> chosen = new HashSet<>();
    private final Map<Scope, String> scopeNames = new HashMap<>();
    private final Map<Slot, String> slotNames = new HashMap<>();

    public X3mlLayout(Selection selection) {
        this.plan = selection.plan();
        chosen.add(plan.slots().label());
        selection.slots().forEach(this::choose);
        scopeNames.put(plan.root(), RECORD);
        name(plan.root(), new HashSet<>(Set.of(ID)));
    }

    Plan plan() {
        return plan;
    }

    /** The child scopes that have an element. */
    List<Scope> children(Scope scope) {
        return scope.children().stream().filter(this::has).toList();
    }

    /** The slots of this scope itself whose literals have an element. */
    List<Slot> literals(Scope scope) {
        return scope.slots().stream().filter(this::has).toList();
    }

    boolean has(Scope scope) {
        return scopeNames.containsKey(scope);
    }

    boolean has(Slot slot) {
        return slotNames.containsKey(slot);
    }

    String name(Scope scope) {
        return requireNonNull(scopeNames.get(scope));
    }

    String name(Slot slot) {
        return requireNonNull(slotNames.get(slot));
    }

    /** The XPath from the document root to the scope's elements. */
    String absolute(Scope scope) {
        return "/" + RECORDS + "/" + RECORD + "[normalize-space(" + ID + ")]"
                + (scope.parent() == null ? "" : "/" + between(plan.root(), scope));
    }

    /** The XPath from an element of one scope to the related, non-empty elements of another. */
    String between(Scope from, Scope to) {
        List<String> steps = new ArrayList<>();
        Scope common = from;
        while (!common.contains(to)) {
            steps.add("..");
            common = requireNonNull(common.parent());
        }
        List<Scope> down = to.chain().subList(common.depth() + 1, to.depth() + 1);
        down.forEach(scope -> steps.add(name(scope)));
        return steps.isEmpty() ? "." : String.join("/", steps) + (down.isEmpty() ? "" : FILLED);
    }

    /** The XPath from an element of one scope to {@code step} within the elements of another. */
    String between(Scope from, Scope to, String step) {
        return from.equals(to) ? step : between(from, to) + "/" + step;
    }

    /** The XPath from an element of a scope to the slot's values; empty if the input has no element for them. */
    Optional<String> values(Scope from, Slot slot) {
        if (slot.form() == Slot.Form.LITERAL) {
            return has(slot)
                    ? Optional.of(between(from, slot.scope(), name(slot) + "[normalize-space()]"))
                    : Optional.empty();
        }
        return has(slot.scope()) ? Optional.of(between(from, slot.scope())) : Optional.empty();
    }

    /** The XPath from an element of a scope to the input that causes the node to exist; empty if no input can. */
    Optional<String> existenceTest(Scope from, PlanNode node) {
        Scope scope = node.scope();
        if (!has(scope)) {
            return Optional.empty();
        }
        if (node.equals(scope.node())) {
            return Optional.of(between(from, scope));
        }
        return members(scope).stream()
                .filter(slot -> slot.path().stream().anyMatch(step -> node.equals(step.to())))
                .flatMap(slot -> values(from, slot).stream())
                .reduce((one, other) -> one + " | " + other);
    }

    /** The literals of a scope and the fields that own its child nodes, including those inside groups. */
    List<Slot> members(Scope scope) {
        return Stream.concat(
                        literals(scope).stream(),
                        children(scope).stream()
                                .flatMap(child -> child.node() == null
                                        ? members(child).stream()
                                        : Stream.of(requireNonNull(child.primary()))))
                .toList();
    }

    private void choose(Slot slot) {
        boolean tooDeep = slot.type() == ValueType.COLLECTION && slot.title().collections() >= MAX_COLLECTION_DEPTH;
        if (!tooDeep && chosen.add(slot)) {
            slot.subfields().byKey().values().forEach(this::choose);
        }
    }

    private void name(Scope scope, Set<String> taken) {
        for (Slot slot : scope.slots()) {
            if (slot.form() == Slot.Form.LITERAL && chosen.contains(slot)) {
                slotNames.put(slot, unique(slot.ownsScope() ? "content" : slot.key(), taken));
            }
        }
        for (Scope child : scope.children()) {
            if (chosen.stream().anyMatch(slot -> child.contains(slot.scope()))) {
                scopeNames.put(child, unique(key(child), taken));
                name(child, new HashSet<>());
            }
        }
    }

    /** The key of the field that owns the scope's node, or that of its group. */
    private static String key(Scope scope) {
        if (scope.node() != null) {
            return requireNonNull(scope.primary()).key();
        }
        return Stream.concat(
                        scope.slots().stream(),
                        scope.children().stream()
                                .filter(child -> child.node() != null)
                                .flatMap(child -> Stream.ofNullable(child.primary())))
                .flatMap(slot -> Stream.ofNullable(slot.field()))
                .flatMap(field -> field.group().stream())
                .findFirst()
                .orElseGet(() -> key(scope.children().get(0)).replaceFirst("/[^/]*$", ""));
    }

    private static String unique(String key, Set<String> taken) {
        String plain =
                key.substring(key.lastIndexOf('/') + 1).replaceAll("\\W", "_").replaceFirst("^(?![A-Za-z_])", "_");
        String name = plain;
        for (int number = 2; !taken.add(name); number++) {
            name = plain + "_" + number;
        }
        return name;
    }
}
