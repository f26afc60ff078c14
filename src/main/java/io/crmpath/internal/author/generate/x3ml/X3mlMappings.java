package io.crmpath.internal.author.generate.x3ml;

import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.value.Value;
import java.util.HashMap;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Arranges links into the mappings of an X3ML file: one for the elements of each scope, so that each occurrence has
 * nodes of its own. The engine remembers one node for each source element, so any other node at that element gets a
 * variable.
 */
public final class X3mlMappings {
    private static final String ABOUT = """
            Made by "crmpath generate x3ml". With -o FOLDER, it also writes the generator-policy.xml that this needs, and a sample input.
            Put your own IRI into the namespace "base". Collections are mapped %s deep; those within them are left out.
            """.formatted(X3mlLayout.MAX_COLLECTION_DEPTH);

    private final X3mlLayout layout;
    private final X3mlEntities entities;
    private final XmlElement all = new XmlElement("mappings");
    private final Map<Domain, XmlElement> mappings = new HashMap<>();
    private final Map<Object, String> variables = new HashMap<>();

    private record Domain(
            String xpath, PlanNode node, @Nullable Node addedType) {}

    public X3mlMappings(X3mlLayout layout, X3mlEntities entities) {
        this.layout = layout;
        this.entities = entities;
        X3mlLinks.of(layout).forEach(this::add);
    }

    public String document() {
        return new XmlElement("x3ml")
                .attribute("version", "1.0")
                .attribute("source_type", "xpath")
                .with(entities.namespaces())
                .with(all)
                .document(ABOUT);
    }

    private void add(X3mlLink link) {
        XmlElement element = mapping(link).child("link");
        XmlElement path = element.child("path");
        path.child("source_relation").child("relation").text(link.relation());
        XmlElement target = path.child("target_relation");
        for (int i = 0; i < link.steps().size(); i++) {
            PlanStep step = link.steps().get(i);
            if (i > 0) {
                XmlElement between =
                        node(link, step.from(), step.addedType(), link.at(), link.datatype() == null ? 0 : 1);
                target.with(
                        step.from().scope().repeatsWithin(link.domain())
                                ? between
                                : withVariable(between, link, step.from()));
            }
            target.child("relationship").text(entities.term(step.predicate().getURI()));
        }
        XmlElement range = element.child("range");
        range.child("source_node").text(link.relation());
        range.child("target_node").with(range(link));
    }

    /**
     * The mapping for a link's first node. A domain is written even if no link finds anything, so a node or class that
     * only some elements have gets its own mapping, with the link's XPath as a predicate.
     */
    private XmlElement mapping(X3mlLink link) {
        PlanStep first = link.steps().get(0);
        boolean isOwn = first.from().equals(X3mlLinks.nodeOf(layout, link.domain()));
        String xpath = layout.absolute(link.domain())
                + (isOwn && first.addedType() == null ? "" : "[" + link.relation() + "]");
        return mappings.computeIfAbsent(new Domain(xpath, first.from(), first.addedType()), absent -> {
            XmlElement mapping = all.child("mapping");
            XmlElement domain = mapping.child("domain");
            domain.child("source_node").text(xpath);
            XmlElement entity = node(link, first.from(), first.addedType(), link.domain(), 0);
            domain.child("target_node").with(isOwn ? entity : withVariable(entity, link, first.from()));
            return mapping;
        });
    }

    private XmlElement range(X3mlLink link) {
        if (link.datatype() != null) {
            return entities.literal(link.datatype(), "xpath", ".");
        }
        PlanNode node = link.steps().get(link.steps().size() - 1).to();
        if (node == null) {
            Value value = link.setLiteral();
            return entities.literal(value.node().getLiteralDatatypeURI(), "constant", value.text())
                    .attribute("variable", variable(value.node()));
        }
        XmlElement entity = node(link, node, null, link.at(), 0);
        return link.constant(node) == null && node.equals(X3mlLinks.nodeOf(layout, link.at()))
                ? entity
                : withVariable(entity, link, node);
    }

    private XmlElement node(X3mlLink link, PlanNode node, @Nullable Node addedType, Scope at, int down) {
        Value constant = link.constant(node);
        return constant == null
                ? entities.node(node, addedType, at, down)
                : entities.constant(node, addedType, constant);
    }

    private XmlElement withVariable(XmlElement entity, X3mlLink link, PlanNode node) {
        Value constant = link.constant(node);
        return entity.attribute("variable", variable(constant == null ? node : constant.node()));
    }

    private String variable(Object variableKey) {
        return variables.computeIfAbsent(variableKey, absent -> "v" + (variables.size() + 1));
    }
}
