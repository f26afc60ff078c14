package io.crmpath.internal.analyse.shacl;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.model.load.PathRules;
import io.crmpath.internal.model.plan.Branches;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.ontology.Definition;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.write.UsedPrefixes;
import io.crmpath.model.Field;
import io.crmpath.ontology.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.rdf.model.AnonId;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.shacl.vocabulary.SHACLM;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/**
 * Derives SHACL shapes from a plan. Property shapes nest as the paths do, so a finding names the exact node at fault.
 * Fields whose paths start with the same properties share a shape, which allows what any of them allows.
 */
public final class ShapeBuilder {

    private static final int MAX_COLLECTION_DEPTH = 5;

    private final Plan plan;
    private final List<Slot> chosen;
    private final Branches branches = new Branches();
    private final Model shapes = ModelFactory.createModelSameTerm();
    private final Map<Node, Rule> rules = new HashMap<>();
    private final Set<Term> classes = new LinkedHashSet<>();
    private final Set<PlanNode> currentPath = new HashSet<>();
    private int serial;

    /**
     * What a shape checks, used to write the messages for its violations.
     *
     * @param steps the steps of the plan that the shape covers
     * @param missing the fixed value that the shape requires; null for other shapes
     */
    public record Rule(List<PlanStep> steps, @Nullable Value missing) {}

    /**
     * Builds shapes only for the paths of these fields and of the entity's label, and for everything nested in them.
     */
    public ShapeBuilder(Plan plan, List<Field> fields) {
        this.plan = plan;
        this.chosen = Stream.concat(
                        Stream.of(plan.slots().label()),
                        fields.stream()
                                .map(field ->
                                        requireNonNull(plan.slots().byKey().get(field.key()))))
                .toList();
        shapes.setNsPrefixes(UsedPrefixes.of(plan.model()))
                .setNsPrefix("sh", SHACLM.NS)
                .setNsPrefix("rdf", Namespaces.RDF);
        Resource entity =
                shapes.createResource("urn:crmpath:shape:" + plan.model().name(), SHACLM.NodeShape);
        entity.addProperty(
                SHACLM.targetClass, shapes.wrapAsResource(plan.entity().types().get(0)));
        classes.addAll(plan.entity().source().classes());
        describe(entity, List.of(plan.entity()));
    }

    public Model shapes() {
        return shapes;
    }

    public Map<Node, Rule> rules() {
        return rules;
    }

    private void describe(Resource parent, List<PlanNode> nodes) {
        Map<Node, List<PlanStep>> byPredicate = new LinkedHashMap<>();
        for (PlanNode node : nodes) {
            branches.steps(node)
                    .forEach(step -> byPredicate
                            .computeIfAbsent(step.predicate(), predicate -> new ArrayList<>())
                            .add(step));
        }
        byPredicate.values().removeIf(steps -> steps.stream().noneMatch(this::isChosen));
        byPredicate.forEach(
                (predicate, steps) -> parent.addProperty(SHACLM.property, propertyShape(predicate, steps, nodes)));
    }

    private Resource propertyShape(Node predicate, List<PlanStep> steps, List<PlanNode> parents) {
        Resource shape = rule(new Rule(steps, null)).addProperty(SHACLM.path, shapes.wrapAsResource(predicate));
        shape.addProperty(
                SHACLM.name,
                steps.stream()
                        .map(step -> ShaclFindings.slotOf(step).title().name())
                        .distinct()
                        .collect(joining("; ")));
        restrict(shape, steps);
        maxCountOf(steps, parents)
                .ifPresent(
                        max -> shape.addLiteral(SHACLM.maxCount, shapes.createTypedLiteral(BigInteger.valueOf(max))));
        List<PlanNode> ends = steps.stream()
                .filter(this::carriesValues)
                .map(PlanStep::to)
                .filter(Objects::nonNull)
                .distinct()
                .filter(ShapeBuilder::isFollowed)
                .toList();
        // Cycle guard: do not follow a path back into a node that is already on it.
        List<PlanNode> fresh = ends.stream().filter(currentPath::add).toList();
        describe(shape, fresh);
        fresh.forEach(currentPath::remove);
        List<PlanNode> lookalikes = Stream.concat(
                        ends.stream(),
                        steps.stream().map(PlanStep::to).filter(to -> to != null && to.constant() != null))
                .distinct()
                .toList();
        for (PlanNode end : ends) {
            branches.constants(end).forEach(constant -> requireConstant(shape, end, constant, lookalikes));
        }
        return shape;
    }

    private void restrict(Resource shape, List<PlanStep> steps) {
        Set<List<Node>> choices = new LinkedHashSet<>();
        for (PlanStep step : steps) {
            if (step.to() != null) {
                classes.addAll(step.to().source().classes());
                step.to().types().forEach(type -> choices.add(List.of(SHACLM.class_.asNode(), type)));
                forLinkedArt(step).forEach(type -> {
                    classes.add(type);
                    choices.add(List.of(SHACLM.class_.asNode(), Plan.node(type)));
                });
            } else {
                ShaclFindings.slotOf(step)
                        .kind()
                        .datatypes()
                        .forEach(type -> choices.add(List.of(SHACLM.datatype.asNode(), NodeFactory.createURI(type))));
            }
        }
        steps.stream()
                .filter(step -> step.to() == null)
                .flatMap(step -> ShaclFindings.slotOf(step).kind().alsoValid().stream())
                .forEach(pattern ->
                        choices.add(List.of(SHACLM.pattern.asNode(), NodeFactory.createLiteralString(pattern))));
        // Third-party graphs seldom state the class of a node that they only refer to.
        boolean mayBeUntyped = steps.stream()
                .anyMatch(step -> step.to() != null
                        && (Branches.isNamed(step.to()) || step.to().constant() != null));
        List<Resource> options = choices.stream()
                .map(choice -> {
                    Resource option = choices.size() == 1 && !mayBeUntyped ? shape : anonymous();
                    shapes.getGraph().add(option.asNode(), choice.get(0), choice.get(1));
                    return option;
                })
                .toList();
        if (options.size() > 1 || mayBeUntyped) {
            Stream<Resource> bare = mayBeUntyped
                    ? Stream.of(lacking(List.of(RDF.Nodes.type)))
                            .map(untyped -> anonymous()
                                    .addProperty(SHACLM.nodeKind, SHACLM.IRI)
                                    .addProperty(SHACLM.property, untyped))
                    : Stream.empty();
            shape.addProperty(
                    SHACLM.or,
                    shapes.createList(Stream.concat(options.stream(), bare).iterator()));
        }
    }

    /** The classes that the fields' Linked Art paths reach from the same class by the same property. */
    private List<Term> forLinkedArt(PlanStep step) {
        return plan.model().fields().stream()
                .flatMap(field -> field.linkedArt().stream())
                .flatMap(route -> route.edges().stream())
                .filter(edge -> edge.property().equals(step.property())
                        && edge.from().classes().equals(step.from().source().classes()))
                .flatMap(edge -> Stream.ofNullable(edge.to()))
                .flatMap(node -> node.classes().stream())
                .toList();
    }

    /**
     * The {@code sh:maxCount} of these steps, if they have one. A node with an IRI of its own, such as a file, has
     * none, since other records may add to it.
     */
    private OptionalInt maxCountOf(List<PlanStep> steps, List<PlanNode> parents) {
        boolean bounded = steps.stream()
                .allMatch(step -> !Branches.isNamed(step.from())
                        && (step.to() == null
                                ? branches.from(step.from()).stream()
                                        .filter(branch -> branch.step().equals(step))
                                        .allMatch(branch -> branch.slots().size() == 1
                                                && branch.slots().get(0).single())
                                : step.to().constant() == null
                                        && isSingleValued(step)
                                        && !step.to()
                                                .scope()
                                                .repeatsWithin(step.from().scope())));
        return !bounded
                ? OptionalInt.empty()
                : parents.stream()
                        .mapToInt(parent -> (int) steps.stream()
                                .filter(step -> step.from().equals(parent))
                                .count())
                        .max();
    }

    /** A model may have a field for only one acquisition, but a second acquisition is still valid data. */
    private static boolean isSingleValued(PlanStep step) {
        PlanNode to = requireNonNull(step.to());
        return Branches.owner(to) != null
                || PathRules.occursOnce(step.property(), to.source().classes());
    }

    /**
     * Requires a constant on a node. A node is exempt if it may belong to another field with the same step, as an
     * alternative name need not be typed as preferred, or if it lacks the value that the constant is written with.
     */
    private void requireConstant(
            Resource parent, PlanNode node, Branches.Constant constant, List<PlanNode> lookalikes) {
        List<Resource> alternatives = new ArrayList<>();
        if (lookalikes.size() > 1) {
            Resource other =
                    anonymous().addProperty(SHACLM.not, anonymous().addProperty(SHACLM.pattern, node.namePattern()));
            branches.from(node).stream()
                    .map(branch -> branch.step().predicate())
                    // Anything may have a label.
                    .filter(predicate -> !predicate.equals(RDFS.Nodes.label))
                    .filter(predicate -> lookalikes.stream()
                                    .filter(lookalike -> branches.from(lookalike).stream()
                                            .anyMatch(branch ->
                                                    branch.step().predicate().equals(predicate)))
                                    .count()
                            == 1)
                    .forEach(predicate -> other.addProperty(SHACLM.property, lacking(List.of(predicate))));
            alternatives.add(other);
        }
        List<PlanStep> toValue = constant.onlyWith() == null
                ? List.of()
                : constant.onlyWith().path().stream()
                        .dropWhile(step -> !step.from().equals(node))
                        .toList();
        if (!toValue.isEmpty()) {
            // If the path ends at a minted node, the record gave no value for it, so the constant was not written.
            Resource end = anonymous()
                    .addProperty(
                            SHACLM.path,
                            path(toValue.stream().map(PlanStep::predicate).toList()));
            PlanNode target = toValue.get(toValue.size() - 1).to();
            alternatives.add(
                    target == null
                            ? end.addLiteral(SHACLM.maxCount, shapes.createTypedLiteral(BigInteger.ZERO))
                            : end.addProperty(SHACLM.pattern, target.namePattern()));
        } else if (constant.onlyWith() != null
                && node.equals(constant.onlyWith().last().to())) {
            alternatives.add(anonymous().addProperty(SHACLM.pattern, node.namePattern()));
        }
        String label = constant.value().label();
        Resource has = anonymous()
                .addProperty(
                        SHACLM.path,
                        path(
                                label == null
                                        ? List.of(constant.step().predicate())
                                        : List.of(constant.step().predicate(), RDFS.Nodes.label)))
                .addProperty(
                        SHACLM.hasValue,
                        shapes.asRDFNode(
                                label == null ? constant.value().node() : NodeFactory.createLiteralString(label)));
        alternatives.add(has);
        Resource shape = rule(new Rule(List.of(constant.step()), constant.value()));
        // This path stays on the node, and makes the rule a property shape, so that results name the rule as their
        // source.
        shape.addProperty(
                SHACLM.path, anonymous().addProperty(SHACLM.zeroOrOnePath, shapes.createResource("urn:crmpath:self")));
        parent.addProperty(SHACLM.property, shape.addProperty(SHACLM.or, shapes.createList(alternatives.iterator())));
    }

    private Resource lacking(List<Node> predicates) {
        return anonymous()
                .addProperty(SHACLM.path, path(predicates))
                .addLiteral(SHACLM.maxCount, shapes.createTypedLiteral(BigInteger.ZERO));
    }

    private RDFNode path(List<Node> predicates) {
        return predicates.size() == 1
                ? shapes.asRDFNode(predicates.get(0))
                : shapes.createList(predicates.stream().map(shapes::asRDFNode).iterator());
    }

    private boolean isChosen(PlanStep step) {
        return chosen.stream()
                .anyMatch(slot -> slot.path().contains(step)
                        || slot.along().stream().anyMatch(path -> path.contains(step))
                        || (slot.ownsScope()
                                && slot.scope().contains(step.from().scope())));
    }

    private boolean carriesValues(PlanStep step) {
        return branches.from(step.from()).stream()
                .anyMatch(branch -> branch.step().equals(step));
    }

    /** Collections in a cycle are followed until one occurs a third time. */
    private static boolean isFollowed(PlanNode node) {
        List<String> collections = node.scope().chain().stream()
                .filter(scope -> scope.node() != null)
                .flatMap(scope -> Stream.ofNullable(scope.primary()))
                .flatMap(slot -> Stream.ofNullable(slot.field()))
                .flatMap(field -> field.collection().stream())
                .toList();
        return collections.size() <= MAX_COLLECTION_DEPTH
                && collections.stream().allMatch(name -> Collections.frequency(collections, name) < 3);
    }

    /** The subclass triples that SHACL needs in addition to the data, for example to know that a person is an actor. */
    public Graph hierarchy() {
        Ontology ontology = ModelDetails.of(plan.model()).ontology();
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        ontology.definitions().stream()
                .filter(Definition::isClass)
                .map(ontology::term)
                .forEach(term -> ontology.ancestors(term).stream()
                        .filter(ancestor -> !ancestor.equals(term) && classes.contains(ancestor))
                        .forEach(ancestor -> graph.add(Plan.node(term), RDFS.Nodes.subClassOf, Plan.node(ancestor))));
        return graph;
    }

    private Resource rule(Rule rule) {
        Resource shape = anonymous();
        rules.put(shape.asNode(), rule);
        return shape;
    }

    /** A new blank node with a serial number, so that the shapes are always written in the same order. */
    private Resource anonymous() {
        return shapes.createResource(AnonId.create("shape" + serial++));
    }
}
