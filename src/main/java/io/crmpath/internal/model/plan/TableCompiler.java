package io.crmpath.internal.model.plan;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.model.DisabledField;
import io.crmpath.internal.model.FieldSpellings;
import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.model.plan.Slot.Form;
import io.crmpath.internal.model.plan.Slot.Title;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.ontology.SchemaTerm;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.iri.Iris;
import io.crmpath.internal.value.type.ValueTarget;
import io.crmpath.model.Field;
import io.crmpath.model.FieldCollection;
import io.crmpath.model.FieldGroup;
import io.crmpath.model.FieldTable;
import io.crmpath.model.PathEdge;
import io.crmpath.model.PathGraph;
import io.crmpath.model.PathNode;
import io.crmpath.model.ReferenceModel;
import io.crmpath.model.Route;
import io.crmpath.model.ValueType;
import io.crmpath.ontology.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles the fields of a model, or of a collection at one place, into slots. */
final class TableCompiler {
    private final ReferenceModel model;
    private final Ontology ontology;
    private final Iris iris;
    private final FieldTable table;
    private final Title outer;
    private final Scope base;
    private final PlanNode host;
    private final List<PlanStep> hostPath;
    private final ScopeTree tree;
    private final Map<Field, Slot> slots = new LinkedHashMap<>();

    /**
     * @param base the scope of the node at which the table's paths start: the entity, or the node that a collection
     *     describes
     * @param hostPath the steps from the entity to that node
     */
    TableCompiler(ReferenceModel model, Iris iris, FieldTable table, Title outer, Scope base, List<PlanStep> hostPath) {
        this.model = model;
        this.ontology = ModelDetails.of(model).ontology();
        this.iris = iris;
        this.table = table;
        this.outer = outer;
        this.base = base;
        this.host = requireNonNull(base.node());
        this.hostPath = hostPath;
        this.tree = new ScopeTree(table, base, iris);
    }

    /**
     * Compiles every field.
     *
     * @param outerSlots the slots of the table that uses this one; where one of them has the path of a field here, both
     *     keys lead to that one slot
     */
    Slots compile(@Nullable String primaryKey, Collection<Slot> outerSlots) {
        Map<Field, Slot> duplicates = new HashMap<>();
        for (Field field : table.fields()) {
            outerSlots.stream()
                    .filter(slot -> isDuplicate(slot, field))
                    .findFirst()
                    .ifPresent(duplicate -> duplicates.put(field, adopt(duplicate, field)));
        }
        Map<String, Slot> byKey = new LinkedHashMap<>();
        if (table.fields().stream().noneMatch(field -> field.key().equals(Slots.LABEL))) {
            byKey.put(
                    Slots.LABEL,
                    outerSlots.stream()
                            .filter(slot -> isOnHost(slot, "label"))
                            .findFirst()
                            .orElseGet(this::label));
        }
        Problems problems = new Problems();
        for (Field field : table.fields()) {
            try {
                Slot slot = duplicates.containsKey(field) ? duplicates.get(field) : compile(field);
                slots.put(field, slot);
                byKey.putIfAbsent(field.key(), slot);
                for (FieldGroup group : table.groups()) {
                    if (field.key().equals(group.primary()) && tree.isWithin(field.group(), group.key())) {
                        tree.checkRepeats(field, group.key());
                        tree.group(group.key()).setPrimary(slot);
                    }
                }
            } catch (CrmPathException e) {
                problems.addAll(e.diagnostics());
            }
        }
        problems.throwIfErrors();
        table.along().forEach(route -> base.along().add(path(route, tree::node, null)));

        Map<String, List<Slot>> bySpelling = new HashMap<>();
        FieldSpellings.index(table.fields(), Field::key, Field::id, Field::name)
                .forEach((spelling, fields) ->
                        bySpelling.put(spelling, fields.stream().map(slots::get).toList()));
        FieldSpellings.index(
                        ModelDetails.of(model).disabledIn(table),
                        DisabledField::key,
                        DisabledField::id,
                        DisabledField::name)
                .forEach((spelling, fields) -> {
                    // A disabled field's key takes precedence over the name of an enabled field.
                    boolean isKey = spelling.equals(Spelling.fold(fields.get(0).key()))
                            && !byKey.containsKey(fields.get(0).key());
                    if (isKey || !bySpelling.containsKey(spelling)) {
                        bySpelling.put(spelling, List.of(disabled(fields.get(0))));
                    }
                });
        bySpelling.put(Slots.LABEL, List.of(requireNonNull(byKey.get(Slots.LABEL))));
        Optional.ofNullable(base.primary())
                .filter(reference -> reference.kinds() != null)
                .ifPresent(reference -> bySpelling.put(Slots.KIND, List.of(kind(reference))));
        return new Slots(
                Collections.unmodifiableMap(byKey), bySpelling, byKey.get(primaryKey), onHost("P82a"), onHost("P82b"));
    }

    private Slot compile(Field field) {
        tree.checkReach(field);
        PathNode end = field.route().last().to();
        PlanNode node = end == null ? null : tree.end(field, end);
        FieldCollection collection = field.type() == ValueType.COLLECTION
                ? field.collection().map(model.collections()::get).orElse(null)
                : null;
        Form form = form(field, end, collection);
        Function<PathNode, PlanNode> nodes = other -> node != null && other.equals(end) ? node : tree.node(other);
        List<PlanStep> toEnd = path(field.route(), nodes, field);
        List<PlanStep> path = new ArrayList<>(toEnd);
        if (node != null && form == Form.LITERAL) {
            path.add(new PlanStep(node, ontology.resolve("P190"), null));
        }
        List<List<PlanStep>> along =
                field.along().stream().map(route -> path(route, nodes, field)).toList();
        boolean isCollection = form == Form.COLLECTION || form == Form.TIMESPAN;
        Scope scope = node == null ? tree.home(field) : node.scope();
        Slot slot = new Slot(
                outer.with(field.key(), field.name()),
                field,
                form,
                scope,
                path,
                isCollection ? List.of() : along,
                type(field, form),
                valueTarget(field, path.get(path.size() - 1)));
        if (node != null) {
            scope.setPrimary(slot);
            if (field.type() == ValueType.REFERENCE && !field.refersTo().isEmpty()) {
                slot.kinds(new Kinds(model, valueTarget(field, slot.last()), node.classes()));
            }
            FieldTable subfields = collection == null
                    ? new FieldTable(
                            List.of(), List.of(), new PathGraph(node.source(), List.of(), List.of()), List.of())
                    : collection.table();
            slot.subfieldsFrom(() -> new TableCompiler(model, iris, subfields, slot.title(), scope, toEnd)
                    .compile(collection == null ? null : collection.primary(), slots.values()));
        }
        if (isCollection) {
            scope.along().addAll(along);
        } else {
            field.setValue()
                    .ifPresent(set -> addSetValue(
                            slot,
                            field,
                            set.value(),
                            toEnd.get(toEnd.size() - 1).from().scope()));
        }
        return slot;
    }

    /**
     * The form follows from where the path ends, and not from the declared type. So a model with a {@code
     * type-mismatch} can still be run when model errors are allowed.
     */
    private Form form(Field field, @Nullable PathNode end, @Nullable FieldCollection collection) {
        if (end == null) {
            return Form.LITERAL;
        }
        if (collection != null) {
            List<String> direct = collection
                    .table()
                    .graph()
                    .edgesFrom(collection.table().graph().root())
                    .stream()
                    .map(edge -> edge.property().code())
                    .toList();
            return collection.primary() == null && direct.containsAll(List.of("P82a", "P82b"))
                    ? Form.TIMESPAN
                    : Form.COLLECTION;
        }
        if (field.type().namesNode()) {
            return Form.NODE;
        }
        return ontology.anyIsA(end.classes(), "E41") ? Form.LITERAL : Form.NODE_OR_LABEL;
    }

    private static ValueType type(Field field, Form form) {
        boolean literalType = !field.type().namesNode() && field.type() != ValueType.COLLECTION;
        return switch (form) {
            case NODE -> field.type();
            case LITERAL -> literalType && field.route().last().to() == null ? field.type() : ValueType.STRING;
            case NODE_OR_LABEL, KIND, DISABLED -> ValueType.STRING;
            case TIMESPAN, COLLECTION -> ValueType.COLLECTION;
        };
    }

    private ValueTarget valueTarget(Field field, PlanStep last) {
        String ownerKey = table.fields().stream()
                .filter(other ->
                        field.route().last().from().equals(other.route().last().to()))
                .findFirst()
                .map(owner -> outer.with(owner.key(), "").key())
                .orElse("");
        return new ValueTarget(
                last.property(),
                last.to() == null ? null : last.to().source().classes().get(0),
                field.refersTo(),
                ownerKey,
                iris);
    }

    private void addSetValue(Slot slot, Field field, String text, Scope scope) {
        try {
            slot.setValue(slot.reader().read(new TextCell(text), Options.NONE, warning -> {}));
            scope.setValues().add(slot);
        } catch (UnlocatedProblem problem) {
            throw problem.fatalAt(field.position());
        }
    }

    private Slot kind(Slot reference) {
        return textSlot(outer.with(Slots.KIND, "Kind"), Form.KIND, hostPath, reference.last());
    }

    private Slot disabled(DisabledField field) {
        PlanStep step = labelStep();
        Slot slot = textSlot(outer.with(field.key(), field.name()), Form.DISABLED, List.of(step), step);
        slot.setDisabledReason(field.reason());
        return slot;
    }

    private Slot label() {
        PlanStep step = labelStep();
        List<PlanStep> path = Stream.concat(hostPath.stream(), Stream.of(step)).toList();
        return textSlot(outer.with(Slots.LABEL, "Label"), Form.LITERAL, path, step);
    }

    private PlanStep labelStep() {
        return new PlanStep(host, ontology.resolve("rdfs:label"), null);
    }

    /** A slot that takes text, and stands for no field of the table. */
    private Slot textSlot(Title title, Form form, List<PlanStep> path, PlanStep last) {
        ValueTarget target = new ValueTarget(last.property(), null, List.of(), "", iris);
        return new Slot(title, null, form, base, path, List.of(), ValueType.STRING, target);
    }

    /** The whole path from the entity. */
    private List<PlanStep> path(Route route, Function<PathNode, PlanNode> nodes, @Nullable Field field) {
        List<PlanStep> steps = new ArrayList<>(hostPath);
        for (PathEdge edge : route.edges()) {
            PlanNode to = edge.to() == null ? null : nodes.apply(edge.to());
            steps.add(new PlanStep(
                    nodes.apply(edge.from()),
                    edge.property(),
                    SchemaTerm.of(edge.property()),
                    to,
                    addedClass(edge, field)));
        }
        return steps;
    }

    private @Nullable ClassList addedClass(PathEdge edge, @Nullable Field field) {
        if (field != null
                && field.entityClass().isPresent()
                && edge.from().equals(table.graph().root())) {
            return ClassList.of(List.of(field.entityClass().get()));
        }
        Term domain = ontology.domain(edge.property()).orElse(null);
        if (domain == null
                || !edge.from().equals(table.graph().root())
                || host.source().classes().stream().anyMatch(type -> ontology.isA(type, domain))) {
            return null;
        }
        return edge.from().classes().stream()
                .filter(type -> ontology.isA(type, domain))
                .findFirst()
                .map(type -> ClassList.of(List.of(type)))
                .orElse(null);
    }

    /** Whether a slot of the outer table duplicates this field, as when a model also lists its time-span's begin. */
    private boolean isDuplicate(Slot slot, Field field) {
        Field other = slot.field();
        List<PathEdge> edges = field.route().edges();
        int start = hostPath.size();
        return other != null
                && (other.type() == field.type()
                        || (other.id().isPresent() && other.id().equals(field.id())))
                && slot.path().size() == start + edges.size()
                && slot.path().get(start).from().equals(host)
                && IntStream.range(0, edges.size())
                        .allMatch(i -> isSameStep(slot.path().get(start + i), edges.get(i)));
    }

    private static boolean isSameStep(PlanStep step, PathEdge edge) {
        return step.property().equals(edge.property())
                && Objects.equals(
                        step.to() == null ? null : step.to().source().classes(),
                        edge.to() == null ? null : edge.to().classes());
    }

    private Slot adopt(Slot duplicate, Field field) {
        List<PathNode> routeNodes = field.route().nodes();
        for (int i = 0; i < routeNodes.size(); i++) {
            tree.adopt(
                    routeNodes.get(i),
                    requireNonNull(duplicate.path().get(hostPath.size() + i).to()));
        }
        return duplicate;
    }

    private @Nullable Slot onHost(String propertyCode) {
        return slots.values().stream()
                .filter(slot -> isOnHost(slot, propertyCode))
                .findFirst()
                .orElse(null);
    }

    private boolean isOnHost(Slot slot, String propertyCode) {
        return slot.last().from().equals(host)
                && slot.last().to() == null
                && slot.last().property().code().equals(propertyCode);
    }
}
