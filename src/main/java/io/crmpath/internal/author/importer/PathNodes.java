package io.crmpath.internal.author.importer;

import io.crmpath.internal.model.load.PathRules;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.internal.ontology.path.ParsedPath.NodeTarget;
import io.crmpath.internal.ontology.path.ParsedPath.Step;
import io.crmpath.internal.ontology.path.ParsedPath.Word;
import io.crmpath.ontology.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Helpers to inspect and edit the nodes of parsed paths. */
public final class PathNodes {
    private PathNodes() {}

    public static String uniqueLabel(String stem, Collection<String> taken) {
        return Stream.concat(Stream.of(stem), IntStream.iterate(2, i -> i + 1).mapToObj(i -> stem + "_" + i))
                .filter(label -> !taken.contains(label))
                .findFirst()
                .orElseThrow();
    }

    public static Set<String> labelsIn(List<ImportedField> fields) {
        return fields.stream()
                .flatMap(field -> field.paths.stream())
                .flatMap(PathNodes::nodes)
                .flatMap(node -> Stream.ofNullable(node.label()))
                .collect(Collectors.toSet());
    }

    static Stream<NodeTarget> nodes(ParsedPath path) {
        return path.steps().stream()
                .flatMap(step -> step.target() instanceof NodeTarget node ? Stream.of(node) : Stream.empty());
    }

    /** The node that a step leads to; null if that is a literal. */
    public static @Nullable NodeTarget node(ParsedPath path, int step) {
        return path.steps().get(step).target() instanceof NodeTarget node ? node : null;
    }

    public static List<Term> classes(@Nullable NodeTarget node) {
        return node == null
                ? List.of()
                : node.classes().stream()
                        .map(word -> Ontology.bundled().resolve(word.text()))
                        .toList();
    }

    public static Term property(ParsedPath path, int step) {
        return Ontology.bundled().resolve(path.steps().get(step).property().text());
    }

    public static boolean occursOnce(ParsedPath path, int step) {
        return PathRules.occursOnce(property(path, step), classes(node(path, step)));
    }

    /** The steps up to and including this one, without their constants. */
    static String route(ParsedPath path, int step) {
        return new ParsedPath(path.steps().subList(0, step + 1)).toString().replaceAll("\\[[\"'].*?[\"']]", "");
    }

    /** Identifies the node of a step: by its label, or else by the route to it. The entity is step -1. */
    public static String identity(ParsedPath path, int step) {
        NodeTarget node = step < 0 ? null : node(path, step);
        return step < 0
                ? ""
                : node != null && node.label() != null
                        ? "[" + node.label() + "]"
                        : identity(path, step - 1)
                                + new ParsedPath(List.of(path.steps().get(step)));
    }

    public static NodeTarget withLabel(NodeTarget node, @Nullable String label) {
        return new NodeTarget(node.classes(), label, node.constant());
    }

    public static ParsedPath withNode(ParsedPath path, int step, NodeTarget node) {
        return with(path, step, new Step(path.steps().get(step).property(), node));
    }

    public static ParsedPath withProperty(ParsedPath path, int step, Term property) {
        return with(path, step, new Step(word(property), path.steps().get(step).target()));
    }

    private static ParsedPath with(ParsedPath path, int index, Step step) {
        List<Step> steps = new ArrayList<>(path.steps());
        steps.set(index, step);
        return new ParsedPath(steps);
    }

    /** A term by its code, or by its full name where the code alone would mean another term. */
    public static Word word(Term term) {
        boolean byCode = !term.code().equals(term.name())
                && Ontology.bundled().find(term.code()).equals(Optional.of(term));
        return new Word(byCode ? term.code() : term.toString(), 0);
    }
}
