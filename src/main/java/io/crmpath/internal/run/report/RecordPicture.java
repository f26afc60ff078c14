package io.crmpath.internal.run.report;

import static io.crmpath.internal.base.html.Html.tag;
import static io.crmpath.internal.run.report.Markup.shortened;
import static io.crmpath.internal.run.report.Markup.svgTag;

import io.crmpath.internal.base.html.Html;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.ontology.ClassColour;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.ontology.Ontology;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** Draws a record as a tree from left to right. A node's box holds its class and its literals. */
final class RecordPicture {
    private static final int MAX_BOXES = 70;
    private static final int MAX_LINES = 6;
    private static final int BOX_WIDTH = 215;
    private static final int MAX_CHARS = 34;
    private static final int GAP = 45;
    private static final int LINE_HEIGHT = 14;
    private static final int PROPERTY_HEIGHT = 17;

    private final Plan plan;
    private final Map<Node, List<Triple>> bySubject = new LinkedHashMap<>();
    private final Set<Node> visited = new HashSet<>();
    private final List<Html> shapes = new ArrayList<>();
    private int boxes;
    private int omitted;
    private int width;

    private RecordPicture(Plan plan) {
        this.plan = plan;
    }

    /** The entity is the subject of the first triple. */
    static Html of(List<Triple> triples, Plan plan) {
        RecordPicture picture = new RecordPicture(plan);
        triples.forEach(triple -> picture.bySubject
                .computeIfAbsent(triple.getSubject(), subject -> new ArrayList<>())
                .add(triple));
        int height = picture.draw(triples.get(0).getSubject(), 1, 0);
        return Html.join(
                tag(
                        "figure",
                        tag(
                                svgTag(
                                        "svg class='graph' role='img' viewBox='0 0 %s %s' width='%1$s'",
                                        picture.width, height),
                                picture.shapes)),
                picture.omitted == 0
                        ? Markup.NOTHING
                        : Markup.note("Not drawn: " + MessageText.count(picture.omitted, "further link") + "."));
    }

    /** Draws a node and its descendants, and returns the y coordinate of their bottom edge. */
    private int draw(Node node, int x, int top) {
        List<Triple> triples = bySubject.getOrDefault(node, List.of());
        int bottom = box(node, triples, x, top + PROPERTY_HEIGHT);
        int next = top;
        for (Triple link : visited.add(node) ? triples : List.<Triple>of()) {
            if (link.getObject().isLiteral() || link.getPredicate().equals(RDF.Nodes.type)) {
                continue;
            }
            if (boxes >= MAX_BOXES) {
                omitted++;
                continue;
            }
            int middle = PROPERTY_HEIGHT + 10;
            shapes.add(tag(svgTag(
                    "path d='M%s %sh%sV%sh%3$sm-6 -3l6 3l-6 3'", x + BOX_WIDTH, top + middle, GAP / 2, next + middle)));
            shapes.add(tag(
                    svgTag("text class='property' x='%s' y='%s'", x + BOX_WIDTH + GAP, next + PROPERTY_HEIGHT - 3),
                    shortened(displayName(link.getPredicate()), MAX_CHARS + 4)));
            next = draw(link.getObject(), x + BOX_WIDTH + GAP, next);
        }
        return Math.max(next, bottom + 5);
    }

    private int box(Node node, List<Triple> triples, int x, int y) {
        List<Node> types = triples.stream()
                .filter(triple -> triple.getPredicate().equals(RDF.Nodes.type))
                .map(Triple::getObject)
                .toList();
        List<String> lines = lines(node, triples);
        int height = LINE_HEIGHT * (lines.size() + 1) + 7;
        String colour = ClassColour.of(
                        types.stream()
                                .flatMap(type -> Ontology.bundled().findByIri(type.getURI()).stream())
                                .toList(),
                        Ontology.bundled())
                .colour;
        List<Html> parts = new ArrayList<>();
        parts.add(tag("title", node.getURI() + "\n" + shortened(String.join("\n", lines), 1_000)));
        parts.add(tag(svgTag(
                "rect x='%s' y='%s' width='%s' height='%s' rx='4' fill='" + colour + "'", x, y, BOX_WIDTH, height)));
        String classes = types.stream().map(RecordPicture::displayName).collect(Collectors.joining(", "));
        parts.add(tag(
                svgTag("text class='class' x='%s' y='%s'", x + 6, y + LINE_HEIGHT), shortened(classes, MAX_CHARS - 2)));
        for (int i = 0; i < lines.size(); i++) {
            parts.add(tag(
                    svgTag("text x='%s' y='%s'", x + 6, y + LINE_HEIGHT * (i + 2L)),
                    shortened(lines.get(i), MAX_CHARS)));
        }
        shapes.add(tag("g", parts));
        boxes++;
        width = Math.max(width, x + BOX_WIDTH + 1);
        return y + height;
    }

    /**
     * The lines of a box: the node's IRI, unless it is derived from the entity's IRI or a label, and then the literals.
     */
    private List<String> lines(Node node, List<Triple> triples) {
        List<String> lines = new ArrayList<>();
        String iri = node.getURI();
        String base = plan.iris().base();
        String entity = bySubject.keySet().iterator().next().getURI();
        if (!iri.startsWith(entity + "/") && !iri.startsWith(base + "concept/")) {
            lines.add(
                    iri.startsWith(base)
                            ? iri.substring(base.length())
                            : iri.replace(Namespaces.AAT, "aat:").replaceFirst("^https?://", ""));
        }
        triples.stream()
                .filter(triple -> triple.getObject().isLiteral())
                .limit(MAX_LINES)
                .forEach(triple -> lines.add(literal(triple)));
        return lines;
    }

    private static String literal(Triple triple) {
        String text = triple.getObject().getLiteralLexicalForm();
        String property = triple.getPredicate().getURI();
        return property.equals(RDFS.label.getURI()) || property.endsWith("P190_has_symbolic_content")
                ? "“" + text + "”"
                : displayName(triple.getPredicate()).replaceFirst("^P\\w+ ", "") + ": "
                        + (triple.getObject().getLiteralDatatypeURI().endsWith("#dateTime")
                                ? text.replaceFirst("T(00:00:00|23:59:59)Z$", "")
                                : text);
    }

    private static String displayName(Node term) {
        return term.getURI().replaceFirst(".*[/#]", "").replace('_', ' ');
    }
}
