package io.crmpath.internal.shacl;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.ontology.Definition;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.plan.Branch;
import io.crmpath.internal.plan.Branches;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.plan.PlanNode;
import io.crmpath.internal.plan.PlanStep;
import io.crmpath.internal.plan.Slot;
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
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/**
 * Derives SHACL shapes from a plan. Property shapes nest as the paths do, so a finding names the very node at fault. Fields
 * that take the same properties from the entity on share a shape, which allows what any of them allows.
 */
public final class ShapeMaker {

    private static final int DEEPEST_COLLECTION = 5;

    private final Plan plan;
    private final List<Slot> chosen;
    private final Branches branches = new Branches();
    private final Model shapes = ModelFactory.createModelSameTerm();
    private final Map<Node, Rule> rules = new HashMap<>();
    private final Set<Term> classes = new LinkedHashSet<>();
    private final Set<PlanNode> onTheWay = new HashSet<>();
    private int serial;

    /**
     * What a shape checks, for wording its findings.
     *
     * @param hops the steps of the plan that it stands for
     * @param missing the fixed value that it asks for, if that is what it does
     */
    public record Rule(List<PlanStep> hops, @Nullable Value missing) {}

    /** Only the steps that these fields and the entity's label take, and all beneath them, get a shape. */
    public ShapeMaker(Plan plan, List<Field> fields) {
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
        Map<Node, List<PlanStep>> steps = new LinkedHashMap<>();
        for (PlanNode node : nodes) {
            Stream<PlanStep> marks = branches.marks(node).stream().map(Branches.Mark::hop);
            Stream.of(branches.from(node).stream().map(Branch::hop), branches.ties(node).stream(), marks)
                    .flatMap(hops -> hops)
                    .distinct()
                    .forEach(hop -> steps.computeIfAbsent(hop.predicate(), predicate -> new ArrayList<>())
                            .add(hop));
        }
        steps.values().removeIf(hops -> hops.stream().noneMatch(this::isChosen));
        steps.forEach((predicate, hops) -> parent.addProperty(SHACLM.property, step(predicate, hops, nodes)));
    }

    private Resource step(Node predicate, List<PlanStep> hops, List<PlanNode> parents) {
        Resource shape = rule(new Rule(hops, null)).addProperty(SHACLM.path, shapes.wrapAsResource(predicate));
        shape.addProperty(
                SHACLM.name,
                hops.stream()
                        .map(hop -> ShaclFindings.slotOf(hop).title().name())
                        .distinct()
                        .collect(joining("; ")));
        restrict(shape, hops);
        mostValues(hops, parents)
                .ifPresent(
                        most -> shape.addLiteral(SHACLM.maxCount, shapes.createTypedLiteral(BigInteger.valueOf(most))));
        List<PlanNode> ends = hops.stream()
                .filter(this::carriesValues)
                .map(PlanStep::to)
                .filter(Objects::nonNull)
                .distinct()
                .filter(ShapeMaker::isFollowed)
                .toList();
        // A path that returns to an earlier node is not followed round again.
        List<PlanNode> fresh = ends.stream().filter(onTheWay::add).toList();
        describe(shape, fresh);
        fresh.forEach(onTheWay::remove);
        for (PlanNode end : ends) {
            branches.marks(end).forEach(mark -> require(shape, end, mark, ends));
        }
        return shape;
    }

    private void restrict(Resource shape, List<PlanStep> hops) {
        Set<List<Node>> choices = new LinkedHashSet<>();
        for (PlanStep hop : hops) {
            if (hop.to() != null) {
                classes.addAll(hop.to().source().classes());
                hop.to().types().forEach(type -> choices.add(List.of(SHACLM.class_.asNode(), type)));
            } else {
                ShaclFindings.slotOf(hop)
                        .kind()
                        .datatypes()
                        .forEach(type -> choices.add(List.of(SHACLM.datatype.asNode(), NodeFactory.createURI(type))));
            }
        }
        hops.stream()
                .filter(hop -> hop.to() == null)
                .flatMap(hop -> ShaclFindings.slotOf(hop).kind().alsoValid().stream())
                .forEach(pattern ->
                        choices.add(List.of(SHACLM.pattern.asNode(), NodeFactory.createLiteralString(pattern))));
        List<Resource> options = choices.stream()
                .map(choice -> {
                    Resource option = choices.size() == 1 ? shape : anonymous();
                    shapes.getGraph().add(option.asNode(), choice.get(0), choice.get(1));
                    return option;
                })
                .toList();
        if (options.size() > 1) {
            shape.addProperty(SHACLM.or, shapes.createList(options.iterator()));
        }
    }

    /** Nothing is counted on a node that a value names, since other records may add to it. */
    private OptionalInt mostValues(List<PlanStep> hops, List<PlanNode> parents) {
        boolean bounded = hops.stream()
                .allMatch(hop -> !Branches.isNamed(hop.from())
                        && (hop.to() == null
                                ? branches.from(hop.from()).stream()
                                        .filter(branch -> branch.hop().equals(hop))
                                        .allMatch(branch -> branch.slots().size() == 1
                                                && branch.slots().get(0).single())
                                : hop.to().constant() == null
                                        && !hop.to()
                                                .scope()
                                                .repeatsWithin(hop.from().scope())));
        return !bounded
                ? OptionalInt.empty()
                : parents.stream()
                        .mapToInt(parent -> (int) hops.stream()
                                .filter(hop -> hop.from().equals(parent))
                                .count())
                        .max();
    }

    /** A node must have a mark, unless it is one of the others that share this step, or lacks the value that the mark goes with. */
    private void require(Resource parent, PlanNode node, Branches.Mark mark, List<PlanNode> rivals) {
        List<Resource> excuses = new ArrayList<>();
        if (rivals.size() > 1) {
            Resource other =
                    anonymous().addProperty(SHACLM.not, anonymous().addProperty(SHACLM.pattern, node.namePattern()));
            branches.from(node).stream()
                    .map(branch -> branch.hop().predicate())
                    .filter(predicate -> rivals.stream()
                                    .filter(rival -> branches.from(rival).stream()
                                            .anyMatch(branch ->
                                                    branch.hop().predicate().equals(predicate)))
                                    .count()
                            == 1)
                    .forEach(predicate -> other.addProperty(SHACLM.property, lacking(List.of(predicate))));
            excuses.add(other);
        }
        List<PlanStep> toValue = mark.with() == null
                ? List.of()
                : mark.with().path().stream()
                        .dropWhile(hop -> !hop.from().equals(node))
                        .toList();
        if (!toValue.isEmpty()) {
            // A node that only stands in for a missing value carries no mark either.
            Resource end = anonymous()
                    .addProperty(
                            SHACLM.path,
                            path(toValue.stream().map(PlanStep::predicate).toList()));
            PlanNode target = toValue.get(toValue.size() - 1).to();
            excuses.add(
                    target == null
                            ? end.addLiteral(SHACLM.maxCount, shapes.createTypedLiteral(BigInteger.ZERO))
                            : end.addProperty(SHACLM.pattern, target.namePattern()));
        }
        String label = mark.value().label();
        Resource has = anonymous()
                .addProperty(
                        SHACLM.path,
                        path(
                                label == null
                                        ? List.of(mark.hop().predicate())
                                        : List.of(mark.hop().predicate(), RDFS.Nodes.label)))
                .addProperty(
                        SHACLM.hasValue,
                        shapes.asRDFNode(label == null ? mark.value().node() : NodeFactory.createLiteralString(label)));
        excuses.add(has);
        Resource shape = rule(new Rule(List.of(mark.hop()), mark.value()));
        // This path stays on the node, and makes the rule a property shape, whose results name it as their source.
        shape.addProperty(
                SHACLM.path, anonymous().addProperty(SHACLM.zeroOrOnePath, shapes.createResource("urn:crmpath:self")));
        parent.addProperty(SHACLM.property, shape.addProperty(SHACLM.or, shapes.createList(excuses.iterator())));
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

    private boolean isChosen(PlanStep hop) {
        return chosen.stream()
                .anyMatch(slot -> slot.path().contains(hop)
                        || slot.along().stream().anyMatch(path -> path.contains(hop))
                        || (slot.ownsScope() && slot.scope().contains(hop.from().scope())));
    }

    private boolean carriesValues(PlanStep hop) {
        return branches.from(hop.from()).stream()
                .anyMatch(branch -> branch.hop().equals(hop));
    }

    /** Collections in a cycle are followed until one comes up a third time. */
    private static boolean isFollowed(PlanNode node) {
        List<String> collections = node.scope().chain().stream()
                .filter(scope -> scope.node() != null)
                .flatMap(scope -> Stream.ofNullable(scope.primary()))
                .flatMap(slot -> Stream.ofNullable(slot.field()))
                .flatMap(field -> field.collection().stream())
                .toList();
        return collections.size() <= DEEPEST_COLLECTION
                && collections.stream().allMatch(name -> Collections.frequency(collections, name) < 3);
    }

    /** What SHACL needs beside the data to know that a person is an actor. */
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

    /** Numbered, so that the shapes are written in the same order each time. */
    private Resource anonymous() {
        return shapes.createResource(AnonId.create("shape" + serial++));
    }
}
