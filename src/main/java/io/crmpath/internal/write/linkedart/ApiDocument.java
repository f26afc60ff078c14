package io.crmpath.internal.write.linkedart;

import static io.crmpath.internal.base.text.Words.quote;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Words;
import io.crmpath.internal.value.iri.InnerIris;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/**
 * Lays the facts about an entity out as a document of the Linked Art API. Each goes where the schemas have a place for it, and
 * the values that find none are told.
 */
public final class ApiDocument {
    private static final LinkedArtProfile PROFILE = LinkedArtProfile.bundled();
    private static final String LABEL = "_label";
    private static final int DEEPEST = 32;

    private final List<DocumentTriple> facts;
    private final Function<String, Optional<EntitySummary>> targets;
    private final Map<Node, List<DocumentTriple>> bySubject = new HashMap<>();
    private final Map<Node, List<Node>> types = new HashMap<>();
    private final Set<Node> onTheWay = new HashSet<>();
    private final List<DocumentTriple> placed = new ArrayList<>();
    private final Map<Node, EntitySummary> concepts = new LinkedHashMap<>();
    /** What would have let in a fact's object, and with it all that hangs on that. */
    private final Map<Node, String> remedies = new HashMap<>();

    private final Node entity;
    private final Map<String, Object> json = new LinkedHashMap<>();

    /**
     * Throws an {@link UnlocatedProblem} if the API has no document for such an entity.
     *
     * @param facts without repeats, the entity's first
     * @param targets finds what other documents say of an entity
     */
    public ApiDocument(List<DocumentTriple> facts, Function<String, Optional<EntitySummary>> targets) {
        this.facts = facts;
        this.targets = targets;
        this.entity = facts.get(0).triple().getSubject();
        for (DocumentTriple fact : facts) {
            Triple triple = fact.triple();
            if (triple.getPredicate().equals(RDF.Nodes.type)) {
                types.computeIfAbsent(triple.getSubject(), absent -> new ArrayList<>(1))
                        .add(triple.getObject());
            } else {
                bySubject
                        .computeIfAbsent(triple.getSubject(), absent -> new ArrayList<>())
                        .add(fact);
            }
        }
        LinkedArtProfile.Typed typed = shapeOfDocument(types.getOrDefault(entity, List.of()));
        json.put("@context", LinkedArtContext.URL);
        json.put("id", entity.getURI());
        json.put("type", typed.type());
        json.put(
                LABEL,
                requireNonNullElse(
                        EntitySummary.of(facts.stream()
                                        .map(DocumentTriple::triple)
                                        .toList())
                                .title(),
                        entity.getURI()));
        fill(json, entity, typed);
    }

    /** Whether the API has a document for an entity of these classes. */
    public static boolean exists(List<Node> classes) {
        return PROFILE.document(LinkedArtProfile.typeNames(classes)).isPresent();
    }

    /** Throws an {@link UnlocatedProblem} unless it {@link #exists}. */
    public static void check(List<Node> classes) {
        shapeOfDocument(classes);
    }

    private static LinkedArtProfile.Typed shapeOfDocument(List<Node> classes) {
        List<String> names = LinkedArtProfile.typeNames(classes);
        return PROFILE.document(names)
                .orElseThrow(() -> new UnlocatedProblem(
                        Code.NOT_IN_LINKED_ART,
                        "the Linked Art API has no document for " + Words.list(names),
                        "for this model, " + Remedy.FORMAT_LINKED_ART));
    }

    /** The document, of maps, lists, texts and {@link BigDecimal}s. */
    public Map<String, Object> json() {
        return json;
    }

    /** The concepts and other things that it mentions with a label, and that no other document describes. */
    public Map<Node, EntitySummary> concepts() {
        return concepts;
    }

    /** A warning for each value of a record that is not in it. */
    public List<Diagnostic> leftOut() {
        Set<DocumentTriple> inside = Collections.newSetFromMap(new IdentityHashMap<>());
        inside.addAll(placed);
        return facts.stream()
                .filter(fact -> !inside.contains(fact))
                .flatMap(fact -> Stream.ofNullable(fact.origin()).map(origin -> leftOut(origin, fact.triple())))
                .toList();
    }

    private Diagnostic leftOut(DocumentTriple.Origin origin, Triple triple) {
        String remedy = remedies.getOrDefault(
                triple.getObject(),
                remedies.getOrDefault(triple.getSubject(), "`crmpath explain left-out` says what the API lacks"));
        return Diagnostic.warning(
                        Code.LEFT_OUT,
                        origin.position(),
                        "the Linked Art API has no place for " + quote(origin.cell()) + " as " + origin.field()
                                + ", so its document leaves that out",
                        remedy + "; the other formats keep " + origin.field())
                .about(origin.cell());
    }

    private void fill(Map<String, Object> object, Node node, LinkedArtProfile.Typed typed) {
        boolean first = onTheWay.add(node);
        Map<String, List<Object>> arrays = new HashMap<>();
        for (DocumentTriple fact : bySubject.getOrDefault(node, List.of())) {
            LinkedArtProfile.Member member = typed.shape()
                    .member(fact.triple().getPredicate().getURI(), typed.type())
                    .orElse(null);
            // A node that lies around this one is only referred to, which ends every cycle.
            if (member == null || !(member.name().equals(LABEL) || (first && onTheWay.size() < DEEPEST))) {
                continue;
            }
            Object earlier = member.isArray() ? null : object.get(member.name());
            int before = placed.size();
            Object value = fact.triple().getObject().isLiteral()
                    ? literal(fact.triple().getObject(), member)
                    : inner(fact, member);
            if (value == null || (earlier != null && !earlier.equals(value))) {
                placed.subList(before, placed.size()).clear();
                if (value != null) {
                    remedies.put(
                            fact.triple().getObject(),
                            "it takes one `" + member.name() + "` there"
                                    + (member.name().equals(LABEL)
                                            ? ", and a record's own label or name goes first"
                                            : ""));
                }
            } else if (member.isArray()) {
                placed.add(fact);
                arrays.computeIfAbsent(member.name(), name -> new ArrayList<>()).add(value);
                object.put(member.name(), arrays.get(member.name()));
            } else {
                placed.add(fact);
                object.put(member.name(), value);
            }
        }
        if (first) {
            onTheWay.remove(node);
        }
    }

    private static @Nullable Object literal(Node literal, LinkedArtProfile.Member member) {
        if (member.takesNumber()) {
            return literal.getLiteralValue() instanceof Number ? new BigDecimal(literal.getLiteralLexicalForm()) : null;
        }
        return member.takesLiteral() ? literal.getLiteralLexicalForm() : null;
    }

    /** Null if the member takes no such node, or if the node lacks what the schema requires or would be empty. */
    private @Nullable Map<String, Object> inner(DocumentTriple link, LinkedArtProfile.Member member) {
        Node node = link.triple().getObject();
        boolean isNamed = link.origin() != null || InnerIris.within(entity.getURI(), node.getURI()) == null;
        Optional<EntitySummary> target = isNamed ? targets.apply(node.getURI()) : Optional.empty();
        List<Node> classes = target.map(EntitySummary::types).orElseGet(() -> types.getOrDefault(node, List.of()));
        LinkedArtProfile.Typed typed = PROFILE.shape(member, LinkedArtProfile.typeNames(classes), isNamed)
                .orElse(null);
        if (typed == null) {
            if (link.origin() != null && target.isEmpty()) {
                remedies.put(
                        node,
                        "it takes no " + Words.list(LinkedArtProfile.typeNames(classes))
                                + " there, so give a `/kind` that it knows, if the field has one");
            }
            return null;
        }
        Map<String, Object> object = new LinkedHashMap<>();
        if (typed.shape().hasId()) {
            object.put("id", node.getURI());
        }
        object.put("type", typed.type());
        target.map(EntitySummary::title).ifPresent(title -> object.put(LABEL, title));
        fill(object, node, typed);
        if (isNamed && target.isEmpty() && object.get(LABEL) instanceof String label) {
            concepts.putIfAbsent(node, new EntitySummary(classes, label, null));
        }
        List<String> lacking = typed.shape().required().stream()
                .filter(name -> !object.containsKey(name))
                .toList();
        if (!lacking.isEmpty()) {
            remedies.put(
                    node,
                    "a " + typed.type() + " must have its " + String.join(" and ", lacking) + ", so give that too");
        }
        return object.size() > 1 && lacking.isEmpty() ? object : null;
    }
}
