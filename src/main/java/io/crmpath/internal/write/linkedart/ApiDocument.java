package io.crmpath.internal.write.linkedart;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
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
 * Arranges an entity's triples as a document of the Linked Art API. Each triple goes where the schemas allow it, and
 * the values that fit nowhere are reported.
 */
public final class ApiDocument {
    private static final LinkedArtProfile PROFILE = LinkedArtProfile.bundled();
    private static final String LABEL = "_label";
    private static final int MAX_DEPTH = 32;

    private final List<DocumentTriple> triples;
    private final Function<String, Optional<EntitySummary>> targets;
    private final Map<Node, List<DocumentTriple>> bySubject = new HashMap<>();
    private final Map<Node, List<Node>> types = new HashMap<>();
    private final Set<Node> ancestors = new HashSet<>();
    private final List<DocumentTriple> included = new ArrayList<>();
    private final Map<Node, EntitySummary> concepts = new LinkedHashMap<>();
    /** For an omitted node, a hint on how to get the node and its descendants included. */
    private final Map<Node, String> hints = new HashMap<>();

    private final Node entity;
    private final Map<String, Object> json = new LinkedHashMap<>();

    /**
     * Builds the document. Throws an {@link UnlocatedProblem} if the API has no document for such an entity.
     *
     * @param triples without duplicates; the subject of the first is the entity
     * @param targets looks up what other documents say about an entity
     */
    public ApiDocument(List<DocumentTriple> triples, Function<String, Optional<EntitySummary>> targets) {
        this.triples = triples;
        this.targets = targets;
        this.entity = triples.get(0).triple().getSubject();
        for (DocumentTriple statement : triples) {
            Triple triple = statement.triple();
            if (triple.getPredicate().equals(RDF.Nodes.type)) {
                types.computeIfAbsent(triple.getSubject(), absent -> new ArrayList<>(1))
                        .add(triple.getObject());
            } else {
                bySubject
                        .computeIfAbsent(triple.getSubject(), absent -> new ArrayList<>())
                        .add(statement);
            }
        }
        LinkedArtProfile.Typed typed = shapeOfDocument(types.getOrDefault(entity, List.of()));
        json.put("@context", LinkedArtContext.URL);
        json.put("id", entity.getURI());
        json.put("type", typed.type());
        json.put(
                LABEL,
                requireNonNullElse(
                        EntitySummary.of(triples.stream()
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

    /** Throws an {@link UnlocatedProblem} unless a document {@link #exists} for these classes. */
    public static void check(List<Node> classes) {
        shapeOfDocument(classes);
    }

    private static LinkedArtProfile.Typed shapeOfDocument(List<Node> classes) {
        List<String> names = LinkedArtProfile.typeNames(classes);
        return PROFILE.document(names)
                .orElseThrow(() -> new UnlocatedProblem(
                        Code.NOT_IN_LINKED_ART,
                        "the Linked Art API has no document for " + MessageText.list(names),
                        "for this model, " + Remedy.FORMAT_LINKED_ART));
    }

    /** The document, as maps, lists, strings and {@link BigDecimal}s. */
    public Map<String, Object> json() {
        return json;
    }

    /** The concepts and other things that this document mentions with a label, and that no other document describes. */
    public Map<Node, EntitySummary> concepts() {
        return concepts;
    }

    /** A warning for each value of the record that the document omits. */
    public List<Diagnostic> leftOut() {
        Set<DocumentTriple> written = Collections.newSetFromMap(new IdentityHashMap<>());
        written.addAll(included);
        return triples.stream()
                .filter(statement -> !written.contains(statement))
                .flatMap(statement ->
                        Stream.ofNullable(statement.origin()).map(origin -> leftOut(origin, statement.triple())))
                .toList();
    }

    private Diagnostic leftOut(DocumentTriple.Origin origin, Triple triple) {
        String hint = hints.getOrDefault(
                triple.getObject(),
                hints.getOrDefault(triple.getSubject(), "`crmpath explain left-out` says what the API lacks"));
        return Diagnostic.warning(
                        Code.LEFT_OUT,
                        origin.position(),
                        "the Linked Art API has no place for " + quote(origin.cell()) + " as " + origin.field()
                                + ", so its document leaves that out",
                        hint + "; the other formats keep " + origin.field())
                .about(origin.cell());
    }

    private void fill(Map<String, Object> object, Node node, LinkedArtProfile.Typed typed) {
        boolean first = ancestors.add(node);
        Map<String, List<Object>> arrays = new HashMap<>();
        for (DocumentTriple statement : bySubject.getOrDefault(node, List.of())) {
            LinkedArtProfile.Member member = typed.shape()
                    .member(statement.triple().getPredicate().getURI(), typed.type())
                    .orElse(null);
            // A node that is its own ancestor is written only as a reference, which breaks every cycle.
            if (member == null || !(member.name().equals(LABEL) || (first && ancestors.size() < MAX_DEPTH))) {
                continue;
            }
            Object earlier = member.isArray() ? null : object.get(member.name());
            int before = included.size();
            Object value = statement.triple().getObject().isLiteral()
                    ? literal(statement.triple().getObject(), member)
                    : nestedObject(statement, member);
            if (value == null || (earlier != null && !earlier.equals(value))) {
                included.subList(before, included.size()).clear();
                if (value != null) {
                    hints.put(
                            statement.triple().getObject(),
                            "the API allows one `" + member.name() + "` there"
                                    + (member.name().equals(LABEL)
                                            ? ", and a record's own label or name goes first"
                                            : ""));
                }
            } else if (member.isArray()) {
                included.add(statement);
                arrays.computeIfAbsent(member.name(), name -> new ArrayList<>()).add(value);
                object.put(member.name(), arrays.get(member.name()));
            } else {
                included.add(statement);
                object.put(member.name(), value);
            }
        }
        if (first) {
            ancestors.remove(node);
        }
    }

    private static @Nullable Object literal(Node literal, LinkedArtProfile.Member member) {
        if (member.takesNumber()) {
            return literal.getLiteralValue() instanceof Number ? new BigDecimal(literal.getLiteralLexicalForm()) : null;
        }
        return member.takesLiteral() ? literal.getLiteralLexicalForm() : null;
    }

    /**
     * Builds a nested object. Null if the member accepts no such node, or if the node lacks a required member or would
     * be empty.
     */
    private @Nullable Map<String, Object> nestedObject(DocumentTriple link, LinkedArtProfile.Member member) {
        Node node = link.triple().getObject();
        boolean isNamed = link.origin() != null || InnerIris.within(entity.getURI(), node.getURI()) == null;
        Optional<EntitySummary> target = isNamed ? targets.apply(node.getURI()) : Optional.empty();
        List<Node> classes = target.map(EntitySummary::types).orElseGet(() -> types.getOrDefault(node, List.of()));
        LinkedArtProfile.Typed typed = PROFILE.shape(member, LinkedArtProfile.typeNames(classes), isNamed)
                .orElse(null);
        if (typed == null) {
            if (link.origin() != null && target.isEmpty()) {
                hints.put(
                        node,
                        "the API allows no " + MessageText.list(LinkedArtProfile.typeNames(classes))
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
        List<String> missing = typed.shape().required().stream()
                .filter(name -> !object.containsKey(name))
                .toList();
        if (!missing.isEmpty()) {
            hints.put(
                    node,
                    "a " + typed.type() + " must have its " + String.join(" and ", missing) + ", so give that too");
        }
        return object.size() > 1 && missing.isEmpty() ? object : null;
    }
}
