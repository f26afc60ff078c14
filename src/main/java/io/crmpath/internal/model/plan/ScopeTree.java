package io.crmpath.internal.model.plan;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.model.load.GroupKeys;
import io.crmpath.internal.value.Concepts;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.iri.IriSyntax;
import io.crmpath.internal.value.iri.Iris;
import io.crmpath.model.Field;
import io.crmpath.model.FieldGroup;
import io.crmpath.model.FieldTable;
import io.crmpath.model.PathEdge;
import io.crmpath.model.PathNode;
import io.crmpath.model.Route;
import io.crmpath.model.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides, for one table of fields, which scope each field and node belongs to.
 *
 * <ul>
 *   <li>A field that ends at a node owns that node, and opens a scope for it.
 *   <li>A field belongs to the scope of the last owned node on its path; failing that, to its group's scope.
 *   <li>Any other node belongs to the scope of an owned node that every route to it passes; failing that, to the
 *       innermost group that holds all the fields that use it.
 * </ul>
 */
final class ScopeTree {
    private final FieldTable table;
    private final Scope base;
    private final Iris iris;
    private final Map<String, Scope> groups = new HashMap<>();
    private final Map<String, FieldGroup> groupsByKey = new HashMap<>();
    private final Map<PathNode, Field> owners = new HashMap<>();
    private final Map<PathNode, List<Use>> uses = new HashMap<>();
    private final Map<PathNode, PlanNode> nodes = new HashMap<>();
    private final Set<Field> inProgress = new HashSet<>();

    private record Use(Optional<String> group, List<PathNode> before) {}

    ScopeTree(FieldTable table, Scope base, Iris iris) {
        this.table = table;
        this.base = base;
        this.iris = iris;
        nodes.put(table.graph().root(), requireNonNull(base.node()));
        table.groups().forEach(group -> groupsByKey.put(group.key(), group));
        table.along().forEach(route -> recordUses(route, Optional.empty()));
        for (Field field : table.fields()) {
            PathNode end = field.route().last().to();
            if (end != null && end.constant() == null) {
                owners.putIfAbsent(end, field);
            }
            recordUses(field.route(), field.group());
            field.along().forEach(route -> recordUses(route, field.group()));
        }
    }

    /** Reuses a node that the outer table has compiled already. */
    void adopt(PathNode node, PlanNode compiled) {
        nodes.put(node, compiled);
    }

    Scope group(String key) {
        Scope known = groups.get(key);
        if (known == null) {
            known = new Scope(
                    outer(key).map(outer -> parentScope(outer, key)).orElse(base),
                    requireNonNull(groupsByKey.get(key)).repeats());
            groups.put(key, known);
        }
        return known;
    }

    private Optional<String> outer(String group) {
        return GroupKeys.outer(group).filter(groupsByKey::containsKey);
    }

    /** Whether {@code group} equals {@code outer} or is nested in it. */
    boolean isWithin(Optional<String> group, String outer) {
        return group.isPresent() && (group.get().equals(outer) || isWithin(outer(group.get()), outer));
    }

    /**
     * The parent scope of a nested group: the scope of the last node that all the group's fields pass and an outer
     * field owns. For example, a file's names are attached to the file.
     */
    private Scope parentScope(String outer, String inner) {
        List<Field> members = table.fields().stream()
                .filter(field -> isWithin(field.group(), inner))
                .toList();
        Scope place = group(outer);
        for (PathNode passed : members.isEmpty() ? List.<PathNode>of() : passedBy(members.get(0))) {
            Field owner = owners.get(passed);
            if (owner != null
                    && !members.contains(owner)
                    && members.stream().allMatch(field -> passedBy(field).contains(passed))) {
                place = deeper(place, node(passed).scope());
            }
        }
        return place;
    }

    /** Returns {@code first} if {@code second} contains it, otherwise {@code second}. */
    private static Scope deeper(Scope first, Scope second) {
        return second.contains(first) ? first : second;
    }

    /** The scope that holds a field's literals or, if the field ends at a node, the parent of that node's scope. */
    Scope home(Field field) {
        if (!inProgress.add(field)) {
            throw tangledPaths(
                    field, "leads through the node that takes its own value", "give the two nodes different labels");
        }
        Scope home = field.group().map(this::group).orElse(base);
        for (PathNode passed : passedBy(field)) {
            home = owners.containsKey(passed) ? deeper(home, node(passed).scope()) : home;
        }
        inProgress.remove(field);
        return home;
    }

    /** The node that takes a field's value. If another field owns it, this field gets a copy. */
    PlanNode end(Field field, PathNode end) {
        return field.equals(owners.get(end))
                ? node(end)
                : open(field, end, end.name() + "-" + field.key().replace('_', '-'));
    }

    PlanNode node(PathNode node) {
        PlanNode known = nodes.get(node);
        if (known == null) {
            Field owner = owners.get(node);
            known = owner == null
                    ? new PlanNode(node, name(node.name()), scopeOf(node), constant(node))
                    : open(owner, node, node.name());
            nodes.put(node, known);
        }
        return known;
    }

    /**
     * Rejects a field whose path passes a node of another group. If that node repeats, it is unclear which occurrence
     * the field's value belongs to.
     */
    void checkReach(Field field) {
        Scope home = home(field);
        boolean outsideGroup = field.group()
                .map(this::group)
                .filter(group -> group.repeats() && !group.contains(home))
                .isPresent();
        if (outsideGroup
                || !passedBy(field).stream().allMatch(node -> node(node).scope().contains(home))) {
            throw tangledPaths(
                    field,
                    "leads through a node that takes the value of a field from another group or route",
                    "put both fields in one group, or give this one's nodes labels of their own");
        }
    }

    /** Rejects a repeating group whose occurrences would all share the same nodes. */
    void checkRepeats(Field primary, String groupKey) {
        List<PathNode> routeNodes = primary.route().nodes();
        if (!routeNodes.isEmpty()
                && !routeNodes.stream()
                        .anyMatch(node -> group(groupKey).contains(node(node).scope()))) {
            throw tangledPaths(
                    primary,
                    "shares all its nodes with fields outside its repeating group",
                    "give every field that uses " + routeNodes.get(routeNodes.size() - 1) + " `group: " + groupKey
                            + "`");
        }
    }

    private PlanNode open(Field field, PathNode end, String name) {
        Scope home = home(field);
        Scope scope = new Scope(home, !field.single() && !standsForGroup(field, home));
        PlanNode node = new PlanNode(end, name(name), scope, null);
        scope.setNode(node);
        return node;
    }

    /**
     * Whether the field's node is what its group repeats. Each occurrence of the group "file" is one file, so the
     * file's own scope must not repeat within it.
     */
    private boolean standsForGroup(Field field, Scope home) {
        FieldGroup group = field.group().map(groupsByKey::get).orElse(null);
        return group != null
                && group.repeats()
                && home.equals(group(group.key()))
                && (field.key().equals(group.primary()) || field.type() == ValueType.COLLECTION)
                && passedBy(field).stream().noneMatch(node -> node(node).scope().equals(home));
    }

    private Scope scopeOf(PathNode node) {
        List<Use> all = requireNonNull(uses.get(node));
        PathNode ownedAncestor = all.get(0).before().stream()
                .filter(earlier -> owners.containsKey(earlier)
                        && all.stream().allMatch(use -> use.before().contains(earlier)))
                .reduce((outer, inner) -> inner)
                .orElse(null);
        Optional<String> group = commonGroup(all.get(0).group(), all);
        if (ownedAncestor == null) {
            return group.map(this::group).orElse(base);
        }
        Scope owned = node(ownedAncestor).scope();
        return group.filter(key -> outer(key).isPresent())
                .map(inner -> deeper(group(inner), owned))
                .orElse(owned);
    }

    /** The innermost group that contains all uses, searching outwards from {@code first}. */
    private Optional<String> commonGroup(Optional<String> first, List<Use> all) {
        return first.flatMap(key ->
                all.stream().allMatch(use -> isWithin(use.group(), key)) ? first : commonGroup(outer(key), all));
    }

    private @Nullable Value constant(PathNode node) {
        String text = node.constant();
        try {
            return text == null ? null : new Concepts(node.classes().get(0), iris).read(text, warning -> {});
        } catch (UnlocatedProblem problem) {
            throw problem.fatalAt(table.fields().stream()
                    .filter(field -> Stream.concat(Stream.of(field.route()), field.along().stream())
                            .anyMatch(route -> route.nodes().contains(node)))
                    .findFirst()
                    .map(Field::position)
                    .orElse(Position.of("along")));
        }
    }

    private void recordUses(Route route, Optional<String> group) {
        List<PathNode> routeNodes = route.nodes();
        for (PathNode node : routeNodes) {
            uses.computeIfAbsent(node, absent -> new ArrayList<>())
                    .add(new Use(group, routeNodes.subList(0, routeNodes.indexOf(node))));
        }
    }

    private String name(String own) {
        return requireNonNull(base.node()).name() + "/" + IriSyntax.encodeInPath(own);
    }

    private static List<PathNode> passedBy(Field field) {
        return field.route().edges().stream().skip(1).map(PathEdge::from).toList();
    }

    private static CrmPathException tangledPaths(Field field, String problem, String hint) {
        return new CrmPathException(Diagnostic.error(
                Code.TANGLED_PATHS, field.position(), "the path of " + quote(field.key()) + " " + problem, hint));
    }
}
