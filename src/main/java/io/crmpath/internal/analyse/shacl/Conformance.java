package io.crmpath.internal.analyse.shacl;

import io.crmpath.internal.analyse.extract.InferredGraph;
import io.crmpath.internal.analyse.graph.GraphEdge;
import io.crmpath.internal.analyse.graph.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.engine.constraint.ClassConstraint;
import org.apache.jena.shacl.engine.constraint.DatatypeConstraint;
import org.apache.jena.shacl.engine.constraint.HasValueConstraint;
import org.apache.jena.shacl.engine.constraint.MaxCount;
import org.apache.jena.shacl.engine.constraint.NodeKindConstraint;
import org.apache.jena.shacl.engine.constraint.PatternConstraint;
import org.apache.jena.shacl.engine.constraint.ShNot;
import org.apache.jena.shacl.engine.constraint.ShOr;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.PropertyShape;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.expr.nodevalue.NodeFunctions;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/**
 * A yes-or-no check of a node against a shape from {@link ShapeBuilder}. It is many times faster than Jena's report,
 * which is then built only for the nodes that fail. Immutable.
 */
public final class Conformance {
    private final Predicate<Focus> test;

    /** A focus node, whose links are loaded lazily. */
    private static final class Focus {
        final InferredGraph graph;
        final Vertex vertex;
        private @Nullable List<GraphEdge> links;

        Focus(InferredGraph graph, Vertex vertex) {
            this.graph = graph;
            this.vertex = vertex;
        }

        List<Focus> objects(Node predicate) {
            links = links == null || !graph.hasFewLinks(vertex) ? graph.links(vertex, predicate::equals) : links;
            List<Focus> objects = List.of();
            for (GraphEdge link : links) {
                if (link.predicate().equals(predicate)) {
                    objects = objects.isEmpty() ? new ArrayList<>() : objects;
                    objects.add(new Focus(graph, link.target()));
                }
            }
            return objects;
        }
    }

    public Conformance(Shape shape) {
        test = compile(shape);
    }

    public boolean conforms(Vertex node, InferredGraph graph) {
        return test.test(new Focus(graph, node));
    }

    private static Predicate<Focus> compile(Shape shape) {
        Function<Focus, List<Focus>> path =
                shape instanceof PropertyShape property ? compile(property.getPath()) : List::of;
        List<Predicate<List<Focus>>> listTests = new ArrayList<>();
        List<Predicate<Focus>> valueTests = new ArrayList<>();
        for (Constraint constraint : shape.getConstraints()) {
            if (constraint instanceof MaxCount count) {
                listTests.add(values -> values.size() <= count.getMaxCount());
            } else if (constraint instanceof HasValueConstraint has) {
                listTests.add(values -> any(values, value -> value.vertex.node().equals(has.getValue())));
            } else {
                valueTests.add(compile(constraint));
            }
        }
        shape.getPropertyShapes().forEach(inner -> valueTests.add(compile(inner)));
        return focus -> {
            List<Focus> values = path.apply(focus);
            return allHold(listTests, values) && !any(values, value -> !allHold(valueTests, value));
        };
    }

    private static Predicate<Focus> compile(Constraint constraint) {
        if (constraint instanceof ClassConstraint type) {
            return value -> any(
                    value.objects(RDF.Nodes.type), own -> value.graph.isA(own.vertex.node(), type.getExpectedClass()));
        } else if (constraint instanceof ShOr or) {
            List<Predicate<Focus>> options =
                    or.getOthers().stream().map(Conformance::compile).toList();
            return value -> any(options, option -> option.test(value));
        } else if (constraint instanceof ShNot not) {
            return compile(not.getOther()).negate();
        } else if (constraint instanceof DatatypeConstraint type) {
            return ofTerm(term -> term.isLiteral()
                    && term.getLiteralDatatypeURI().equals(type.getDatatypeURI())
                    && type.getRDFDatatype().isValid(term.getLiteralLexicalForm()));
        } else if (constraint instanceof PatternConstraint text) {
            Pattern pattern = Pattern.compile(text.getPattern());
            return ofTerm(term ->
                    !term.isBlank() && pattern.matcher(NodeFunctions.str(term)).find());
        } else if (constraint instanceof NodeKindConstraint kind
                && kind.getKind().equals(SHACL.IRI)) {
            return ofTerm(Node::isURI);
        }
        throw new IllegalArgumentException("no shape of a model has " + constraint);
    }

    /**
     * A multi-step path may return a node twice. That is harmless: the shapes never count the values of such a path,
     * beyond testing for any.
     */
    private static Function<Focus, List<Focus>> compile(Path path) {
        if (path instanceof P_Link link) {
            return focus -> focus.objects(link.getNode());
        } else if (path instanceof P_Seq steps) {
            Function<Focus, List<Focus>> second = compile(steps.getRight());
            return compile(steps.getLeft())
                    .andThen(nodes -> nodes.stream()
                            .flatMap(node -> second.apply(node).stream())
                            .toList());
        }
        Function<Focus, List<Focus>> step = compile(((P_ZeroOrOne) path).getSubPath());
        return focus -> {
            List<Focus> nodes = new ArrayList<>(step.apply(focus));
            nodes.add(focus);
            return nodes;
        };
    }

    private static Predicate<Focus> ofTerm(Predicate<Node> test) {
        return value -> test.test(value.vertex.node());
    }

    private static <T> boolean allHold(List<Predicate<T>> tests, T value) {
        return !any(tests, test -> !test.test(value));
    }

    private static <T> boolean any(List<T> items, Predicate<T> test) {
        for (int i = 0; i < items.size(); i++) {
            if (test.test(items.get(i))) {
                return true;
            }
        }
        return false;
    }
}
