package io.crmpath.internal.author.generate.site;

import static java.util.stream.Collectors.joining;

import io.crmpath.internal.author.generate.Diagram;
import io.crmpath.internal.base.html.Html;
import io.crmpath.internal.ontology.ClassColour;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Draws a diagram as SVG. The Eclipse Layout Kernel, which only this class needs, places the boxes and routes the
 * arrows.
 */
final class SvgPicture {
    private static final double CHARACTER_WIDTH = 6.7;
    private static final double LINE_HEIGHT = 15;
    private static final double PADDING = 7;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private SvgPicture() {}

    static String svg(Diagram diagram, String title) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 14.0);
        // Paths that return to an earlier node run backwards, so that the entity stays on the left.
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 12.0);
        graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_EDGES);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        Map<Diagram.Box, ElkNode> nodes = new LinkedHashMap<>();
        for (Diagram.Box box : diagram.boxes) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(
                    box.lines().stream().mapToInt(String::length).max().orElse(1) * CHARACTER_WIDTH + 2 * PADDING,
                    box.lines().size() * LINE_HEIGHT + PADDING);
            nodes.put(box, node);
        }
        for (Diagram.Arrow arrow : diagram.arrows) {
            ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(arrow.from()), nodes.get(arrow.to()));
            ElkGraphUtil.createLabel(arrow.label(), edge)
                    .setDimensions(arrow.label().length() * CHARACTER_WIDTH * 0.85, LINE_HEIGHT - 2);
        }
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());

        StringBuilder svg = new StringBuilder(format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$.0f\" style=\"min-width:calc(%1$.0fpx * .7)\" viewBox=\"0 0 %1$.0f %2$.0f\" role=\"img\" aria-label=\"%3$s\" font-family=\"sans-serif\" font-size=\"11\">",
                graph.getWidth(), graph.getHeight(), Html.escape(title)));
        graph.getContainedEdges().forEach(edge -> drawArrow(edge, svg));
        nodes.forEach((box, node) -> drawBox(box, node, svg));
        return svg + "</svg>";
    }

    private static void drawArrow(ElkEdge edge, StringBuilder svg) {
        for (ElkEdgeSection section : edge.getSections()) {
            String bends = section.getBendPoints().stream()
                    .map(bend -> format(" L%.1f %.1f", bend.getX(), bend.getY()))
                    .collect(joining());
            double lastX = section.getBendPoints().isEmpty()
                    ? section.getStartX()
                    : section.getBendPoints()
                            .get(section.getBendPoints().size() - 1)
                            .getX();
            int back = section.getEndX() >= lastX ? -7 : 7;
            svg.append(format(
                    "<path d=\"M%.1f %.1f%s L%.1f %.1f\" fill=\"none\" stroke=\"#667\"/>",
                    section.getStartX(), section.getStartY(), bends, section.getEndX(), section.getEndY()));
            svg.append(format(
                    "<path d=\"M%.1f %.1f l%d -3.5 v7 z\" fill=\"#667\"/>",
                    section.getEndX(), section.getEndY(), back));
        }
        for (ElkLabel label : edge.getLabels()) {
            svg.append(format(
                    "<text x=\"%.1f\" y=\"%.1f\" font-size=\"10\" text-anchor=\"middle\" fill=\"#334\">%s</text>",
                    label.getX() + label.getWidth() / 2, label.getY() + 10, Html.escape(label.getText())));
        }
    }

    private static void drawBox(Diagram.Box box, ElkNode node, StringBuilder svg) {
        svg.append(format(
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%d\" fill=\"%s\" stroke=\"#444\"/>",
                node.getX(),
                node.getY(),
                node.getWidth(),
                node.getHeight(),
                box.family() == ClassColour.LITERAL ? 0 : 8,
                box.family().colour));
        for (int i = 0; i < box.lines().size(); i++) {
            svg.append(format(
                    "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\"%s>%s</text>",
                    node.getX() + node.getWidth() / 2,
                    node.getY() + (i + 1) * LINE_HEIGHT,
                    i > 0 ? " font-style=\"italic\"" : "",
                    Html.escape(box.lines().get(i))));
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private static String format(String form, Object... values) {
        return String.format(Locale.ROOT, form, values);
    }
}
