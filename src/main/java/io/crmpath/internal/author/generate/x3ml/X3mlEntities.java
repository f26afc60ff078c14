package io.crmpath.internal.author.generate.x3ml;

import io.crmpath.internal.model.plan.Branches;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.iri.IriSyntax;
import io.crmpath.internal.write.UsedPrefixes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.jspecify.annotations.Nullable;

/**
 * The {@code entity} elements of an X3ML mapping, and the generator policy that they refer to. An inner node's IRI is
 * derived from its record's id and the positions of the ancestor elements, so that every mapping arrives at the same
 * node.
 */
public final class X3mlEntities {
    private static final String ENTITY = "Entity";
    private static final String NODE = "Node";
    private static final String OCCURRENCE = "Occurrence";
    private static final String GIVEN = "URIorUUID";
    private static final String TYPED = "TypedLiteral";
    private static final String LITERAL = "Literal";

    private final X3mlLayout layout;
    private final Plan plan;
    private final Map<String, String> namespaces;
    private final PrefixMap prefixes;
    private final String basePrefix;

    public X3mlEntities(X3mlLayout layout) {
        this.layout = layout;
        this.plan = layout.plan();
        this.namespaces = new TreeMap<>(UsedPrefixes.of(plan.model()));
        this.prefixes = PrefixMapFactory.createForOutput(namespaces);
        this.basePrefix = Stream.iterate("base", name -> name + "_")
                .filter(name -> !namespaces.containsKey(name))
                .findFirst()
                .orElseThrow();
        namespaces.put(basePrefix, plan.iris().base());
    }

    XmlElement namespaces() {
        XmlElement all = new XmlElement("namespaces");
        namespaces.forEach((prefix, iri) ->
                all.child("namespace").attribute("prefix", prefix).attribute("uri", iri));
        return all;
    }

    public String policy() {
        XmlElement policy = new XmlElement("generator_policy");
        template(policy, ENTITY, "{+segment}/{id}");
        template(policy, NODE, "{+segment}/{id}/{+node}");
        template(policy, OCCURRENCE, "{+segment}/{id}/{+node}/{position}");
        custom(policy, GIVEN, "gr.forth.URIorUUID");
        custom(policy, TYPED, "gr.forth.TypedLiteralGenerator");
        return policy.document("The generators of mappings.x3ml, which declares the namespace of their prefix.");
    }

    String term(String iri) {
        String prefixed = prefixes.abbreviate(iri);
        return prefixed == null ? iri : prefixed;
    }

    /**
     * A node that the input names, or that is minted.
     *
     * @param at the scope of the element at which the generator is evaluated
     * @param down 1 if the generator is evaluated at a literal's child element of that element; otherwise 0
     */
    XmlElement node(PlanNode node, @Nullable Node addedType, Scope at, int down) {
        XmlElement entity = typed(node, addedType);
        Function<Scope, String> up = scope -> "../".repeat(at.depth() - scope.depth() + down);
        if (Branches.isNamed(node) && node.scope().contains(at)) {
            argument(generator(entity, GIVEN), "text", "xpath", up.apply(node.scope()) + "@" + X3mlLayout.URI);
            return entity;
        }
        List<String> positions = node.scope().chain().stream()
                .filter(Scope::repeats)
                .map(scope -> scope.contains(at)
                        ? "count(" + up.apply(scope) + "preceding-sibling::" + layout.name(scope) + ") + 1"
                        : "0")
                .toList();
        XmlElement generator =
                generator(entity, node.name().isEmpty() ? ENTITY : positions.isEmpty() ? NODE : OCCURRENCE);
        argument(generator, "segment", "constant", plan.model().segment());
        argument(generator, "id", "xpath", up.apply(plan.root()) + X3mlLayout.ID);
        if (!node.name().isEmpty()) {
            argument(generator, "node", "constant", node.name().substring(1));
        }
        if (!positions.isEmpty()) {
            argument(
                    generator,
                    "position",
                    "xpath",
                    (positions.size() == 1 ? "string(" : "concat(") + String.join(", '-', ", positions) + ")");
        }
        return entity;
    }

    /**
     * A node whose IRI the model sets. An IRI under the base is built from the base's prefix, and so changes with it.
     */
    XmlElement constant(PlanNode node, @Nullable Node addedType, Value value) {
        XmlElement entity = typed(node, addedType);
        String base = plan.iris().base();
        int slash = value.text().lastIndexOf('/');
        Optional<String> id = value.text().startsWith(base) && slash > base.length()
                ? IriSyntax.decodeId(value.text().substring(slash + 1))
                : Optional.empty();
        XmlElement generator = generator(entity, id.isPresent() ? ENTITY : GIVEN);
        if (id.isPresent()) {
            argument(generator, "segment", "constant", value.text().substring(base.length(), slash));
            argument(generator, "id", "constant", id.get());
        } else {
            argument(generator, "text", "constant", value.text());
        }
        if (value.label() != null) {
            plainText(entity.child("label_generator").attribute("name", LITERAL), "constant", value.label());
        }
        return entity;
    }

    /** A literal, whose text is an {@code xpath} or a {@code constant}. */
    XmlElement literal(String datatype, String source, String text) {
        XmlElement entity = new XmlElement("entity");
        boolean plain = datatype.equals(Namespaces.XSD + "string");
        entity.child("type").text(plain ? Namespaces.RDFS + LITERAL : term(datatype));
        if (plain) {
            plainText(generator(entity, LITERAL), source, text);
        } else {
            argument(generator(entity, TYPED), "text", source, text);
        }
        return entity;
    }

    private XmlElement typed(PlanNode node, @Nullable Node addedType) {
        XmlElement entity = new XmlElement("entity");
        Stream.concat(node.types().stream(), Stream.ofNullable(addedType))
                .distinct()
                .forEach(type -> entity.child("type").text(term(type.getURI())));
        return entity;
    }

    /** An empty language keeps the engine from adding a tag. */
    private static void plainText(XmlElement generator, String source, String text) {
        argument(generator, "text", source, text);
        argument(generator, "language", "constant", "");
    }

    private static XmlElement generator(XmlElement entity, String name) {
        return entity.child("instance_generator").attribute("name", name);
    }

    private static void argument(XmlElement generator, String name, String source, String text) {
        generator.child("arg").attribute("name", name).attribute("type", source).text(text);
    }

    private void template(XmlElement policy, String name, String pattern) {
        policy.child("generator")
                .attribute("name", name)
                .attribute("prefix", basePrefix)
                .child("pattern")
                .text(pattern);
    }

    private static void custom(XmlElement policy, String name, String className) {
        policy.child("generator")
                .attribute("name", name)
                .child("custom")
                .attribute("generatorClass", className)
                .child("set-arg")
                .attribute("name", "text");
    }
}
