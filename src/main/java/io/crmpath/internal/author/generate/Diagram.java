package io.crmpath.internal.author.generate;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.ontology.ClassColour;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.ontology.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/** Boxes and arrows, before they are written as Mermaid or drawn. */
public final class Diagram {
    private static final int MAX_TEXT_LENGTH = 44;

    public final List<Box> boxes = new ArrayList<>();
    public final Set<Arrow> arrows = new LinkedHashSet<>();
    private final Map<Object, Box> boxesByKey = new HashMap<>();

    public record Box(String id, List<String> lines, ClassColour family) {}

    public record Arrow(Box from, String label, Box to) {}

    private Diagram() {}

    /** The classes and properties on the fields' paths, with each field's key where its value goes. */
    public static Diagram ofOntology(Selection selection) {
        Diagram diagram = new Diagram();
        Ontology ontology = ModelDetails.of(selection.model()).ontology();
        Map<PlanNode, Slot> owners = new HashMap<>();
        selection.fields().stream()
                .map(selection::slot)
                .filter(slot -> slot.ownsScope() && slot.last().to() != null)
                .forEach(slot -> owners.put(requireNonNull(slot.scope().node()), slot));
        Function<PlanNode, Box> boxOf = node -> diagram.box(
                node,
                ClassColour.of(node.source().classes(), ontology),
                Stream.of(
                        names(node.source().classes()),
                        owners.containsKey(node)
                                ? owners.get(node).key()
                                : node.source().constant() == null
                                        ? ""
                                        : quote(node.source().constant())));
        Box root = boxOf.apply(selection.plan().entity());
        for (Slot slot : selection.slots()) {
            Stream.of(
                            List.of(slot.path()),
                            slot.along(),
                            slot.scope().along(),
                            selection.plan().root().along())
                    .flatMap(List::stream)
                    .flatMap(List::stream)
                    .filter(step -> step.to() != null || step.equals(slot.last()))
                    .forEach(step -> diagram.arrows.add(new Arrow(
                            step.from().name().isEmpty() ? root : boxOf.apply(step.from()),
                            name(step.property()),
                            step.to() == null
                                    ? diagram.box(
                                            slot,
                                            ClassColour.LITERAL,
                                            Stream.of(slot.type().toString(), slot.key()))
                                    : boxOf.apply(step.to()))));
        }
        return diagram;
    }

    /** The nodes and literals of a sample. */
    public static Diagram ofInstance(Selection selection, List<Triple> triples) {
        Diagram diagram = new Diagram();
        Ontology ontology = ModelDetails.of(selection.model()).ontology();
        Map<String, Term> terms = new HashMap<>();
        ontology.definitions().stream().map(ontology::term).forEach(term -> terms.put(term.iri(), term));
        Function<Node, Term> termOf = node ->
                terms.getOrDefault(node.getURI(), new Term("", "", node.getURI().replaceFirst(".*[/#]", "")));
        Function<Node, Box> boxOf = node -> {
            List<Term> classes = triples.stream()
                    .filter(triple -> triple.subjectMatches(node) && triple.predicateMatches(RDF.Nodes.type))
                    .map(Triple::getObject)
                    .map(termOf)
                    .toList();
            String iri = node.getURI()
                    .replace(selection.plan().iris().base(), "")
                    .replace(Namespaces.AAT, "aat:")
                    .replaceFirst("(/[0-9a-f]{4})[0-9a-f]{12}$", "$1…");
            return diagram.box(node, ClassColour.of(classes, ontology), Stream.of(names(classes), iri));
        };
        for (Triple triple : triples) {
            Box from = boxOf.apply(triple.getSubject());
            Node object = triple.getObject();
            if (!triple.predicateMatches(RDF.Nodes.type)) {
                Box to = object.isLiteral()
                        ? diagram.box(triple, ClassColour.LITERAL, Stream.of(quote(object.getLiteralLexicalForm())))
                        : boxOf.apply(object);
                diagram.arrows.add(new Arrow(from, name(termOf.apply(triple.getPredicate())), to));
            }
        }
        return diagram;
    }

    /** The diagram as Mermaid. Every character that could be Mermaid syntax is escaped as a numeric entity. */
    public String toMermaid() {
        StringBuilder text = new StringBuilder("flowchart LR\n");
        for (Box box : boxes) {
            String label = box.lines().stream().map(Diagram::escape).collect(joining("<br>", "\"", "\""));
            text.append("  ")
                    .append(box.id())
                    .append(box.family() == ClassColour.LITERAL ? "[" + label + "]" : "(" + label + ")")
                    .append(":::")
                    .append(box.family())
                    .append('\n');
        }
        arrows.forEach(arrow -> text.append("  %s -->|\"%s\"| %s\n"
                .formatted(arrow.from().id(), escape(arrow.label()), arrow.to().id())));
        boxes.stream()
                .map(Box::family)
                .distinct()
                .sorted()
                .forEach(family ->
                        text.append("  classDef %s fill:%s,stroke:#444,color:#000\n".formatted(family, family.colour)));
        return text.toString();
    }

    private Box box(Object boxKey, ClassColour family, Stream<String> lines) {
        return boxesByKey.computeIfAbsent(boxKey, absent -> {
            List<String> shown = lines.filter(line -> !line.isEmpty())
                    .map(line -> line.codePointCount(0, line.length()) > MAX_TEXT_LENGTH
                            ? "…" + line.substring(line.offsetByCodePoints(line.length(), 1 - MAX_TEXT_LENGTH))
                            : line)
                    .toList();
            boxes.add(new Box("n" + boxes.size(), shown, family));
            return boxes.get(boxes.size() - 1);
        });
    }

    private static String names(List<Term> classes) {
        return classes.stream().map(Diagram::name).collect(joining(" / "));
    }

    private static String name(Term term) {
        return term.code().equals(term.name())
                ? term.toString().replaceFirst("^:", "")
                : term.code() + " " + term.words();
    }

    private static String escape(String text) {
        return text.codePoints()
                .mapToObj(c -> Character.isLetterOrDigit(c) || " _-./…".indexOf(c) >= 0
                        ? Character.toString(c)
                        : "#" + c + ";")
                .collect(joining());
    }
}
