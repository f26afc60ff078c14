package io.crmpath.internal.model.load;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.internal.ontology.path.ParsedPath.NodeTarget;
import io.crmpath.model.PathEdge;
import io.crmpath.model.PathGraph;
import io.crmpath.model.PathNode;
import io.crmpath.model.Route;
import io.crmpath.ontology.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Merges paths into one {@link PathGraph}. All paths are declared before any is added, since a labelled node may have
 * its constant in only one of them.
 */
final class GraphBuilder {

    private final Ontology ontology;
    private final TermChecker terms;
    private final Problems findings;
    private final PathNode root;
    private final Map<String, String> names;
    private final Map<String, String> constants = new HashMap<>();
    private final Map<String, PathNode> nodes = new LinkedHashMap<>();
    private final Map<String, PathNode> firstWithLabel = new HashMap<>();
    private final Set<PathEdge> edges = new LinkedHashSet<>();

    /** @param names the names that the file's {@code nodes} setting gives to labelled nodes, by label */
    GraphBuilder(List<Term> rootClasses, Map<String, String> names, Ontology ontology, Problems findings) {

        this.ontology = ontology;
        this.terms = new TermChecker(ontology, findings);
        this.findings = findings;
        this.root = new PathNode("", null, rootClasses, null);
        this.names = names;
    }

    /**
     * Records a path's constants. A constant on the node that takes the field's value is ignored, since the record
     * names that node.
     */
    void declare(WrittenPath written, boolean carriesValue) {
        for (ParsedPath.Step step : written.path().steps()) {
            boolean hint = carriesValue && step.equals(written.path().last());
            if (step.target() instanceof NodeTarget node && node.label() != null && node.constant() != null && !hint) {
                List<Term> classes = node.classes().stream()
                        .map(word -> ontology.resolve(word.text()))
                        .toList();
                String earlier = constants.putIfAbsent(id(node.label(), classes), node.constant());
                if (earlier != null && !earlier.equals(node.constant())) {
                    findings.error(
                            Code.LABEL_ON_TWO_CONSTANTS,
                            written.positionOf(node.classes().get(0)),
                            "[" + node.label() + "] is " + quote(node.constant()) + " here and " + quote(earlier)
                                    + " elsewhere",
                            "give one of the two nodes a label of its own");
                }
            }
        }
    }

    List<Term> rootClasses() {
        return root.classes();
    }

    /** Adds a path to the graph. {@code entityClass} is an extra class that the entity has for this path only. */
    Route add(WrittenPath written, boolean carriesValue, @Nullable Term entityClass) {
        List<PathEdge> route = new ArrayList<>();
        PathNode at = root;
        List<Term> subject = Stream.concat(root.classes().stream(), Stream.ofNullable(entityClass))
                .toList();
        for (ParsedPath.Step step : written.path().steps()) {
            Supplier<Position> position = () -> written.positionOf(step.property());
            Term property = terms.resolve(step.property().text(), false, position);
            PathNode next = null;
            List<Term> object = List.of();
            if (step.target() instanceof NodeTarget target) {
                object = target.classes().stream()
                        .map(word -> terms.resolve(word.text(), true, () -> written.positionOf(word)))
                        .toList();
                boolean takesValue = carriesValue && step.equals(written.path().last());
                next = target.label() == null
                        ? unlabelled(at, property, object, takesValue ? null : target.constant())
                        : labelled(
                                target.label(),
                                object,
                                () -> written.positionOf(target.classes().get(0)));
            }
            terms.checkStep(subject, property, object, position);
            route.add(new PathEdge(at, property, next));
            at = requireNonNullElse(next, at);
            subject = object;
        }
        edges.addAll(route);
        return new Route(route);
    }

    PathGraph build() {
        return new PathGraph(
                root, Stream.concat(Stream.of(root), nodes.values().stream()).toList(), List.copyOf(edges));
    }

    /** Using one label on two classes is an error. If the model is run anyway, each class gets its own node. */
    private PathNode labelled(String label, List<Term> classes, Supplier<Position> position) {
        String defaultName =
                classes.stream().map(type -> Slug.of(type.words(), "-")).collect(joining("-")) + "-" + label;
        PathNode node = nodes.computeIfAbsent(
                id(label, classes),
                id -> new PathNode(
                        firstWithLabel.containsKey(label) ? defaultName : names.getOrDefault(label, defaultName),
                        label,
                        classes,
                        constants.get(id)));
        PathNode first = firstWithLabel.computeIfAbsent(label, absent -> node);
        if (!first.equals(node)) {
            findings.error(
                    Code.LABEL_ON_TWO_CLASSES,
                    position.get(),
                    node + " has the label of " + first + ", but a label names one node",
                    "give one of the two a label of its own");
        }
        return node;
    }

    private static String id(String label, List<Term> classes) {
        return "[" + label + "]" + classes.stream().map(Term::toString).sorted().toList();
    }

    private PathNode unlabelled(PathNode from, Term property, List<Term> classes, @Nullable String constant) {
        String step = property.code() + "-" + classes.stream().map(Term::code).collect(joining("-"));
        String name = (from.equals(root) ? "" : from.name() + "-")
                + step.toLowerCase(Locale.ROOT)
                + (constant == null ? "" : "-" + Slug.of(constant, "-"));
        return nodes.computeIfAbsent(
                from.name() + " " + property + " " + classes + " " + constant,
                id -> new PathNode(name, null, classes, constant));
    }
}
