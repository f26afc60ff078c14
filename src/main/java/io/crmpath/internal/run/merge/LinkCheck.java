package io.crmpath.internal.run.merge;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Severity;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.map.expand.WrittenValue;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.read.spill.CellQueue;
import io.crmpath.internal.write.linkedart.EntitySummary;
import io.crmpath.model.ValueType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/**
 * Collects the entities of a project and the references between them. Then reports dangling references, and IRIs that
 * are used with conflicting classes.
 */
public final class LinkCheck implements AutoCloseable {
    private final EntityIndex entities;
    private final Collection<String> segments;
    private final CellQueue mentions = new CellQueue();
    private final Map<List<List<Node>>, Boolean> relatedCache = new HashMap<>();

    /** A place where an IRI is given some classes: a reference, or the entity's own record. */
    private record Mention(String iri, List<Node> types, String cell, Position position) {
        List<@Nullable String> toTexts() {
            List<@Nullable String> texts = new ArrayList<>();
            Collections.addAll(texts, iri, cell, position.file(), Long.toString(position.line()));
            texts.add(position.column());
            texts.add(position.recordId());
            types.forEach(type -> texts.add(type.getURI()));
            return texts;
        }

        static Mention of(List<@Nullable String> texts) {
            return new Mention(
                    requireNonNull(texts.get(0)),
                    texts.stream().skip(6).map(NodeFactory::createURI).toList(),
                    requireNonNull(texts.get(1)),
                    new Position(
                            requireNonNull(texts.get(2)),
                            Long.parseLong(requireNonNull(texts.get(3))),
                            0,
                            texts.get(4),
                            texts.get(5)));
        }
    }

    /** Creates a check for a project whose models have the given IRI segments. */
    public LinkCheck(EntityIndex entities, Collection<String> segments) {
        this.entities = entities;
        this.segments = segments;
    }

    public void add(RecordGraph record) {
        String entityIri = record.entity().getURI();
        EntitySummary entity = EntitySummary.of(record.triples());
        entities.add(entityIri, entity);
        mentions.addTexts(new Mention(entityIri, entity.types(), record.id(), record.position()).toTexts());
        for (WrittenValue value : record.values()) {
            String iri = value.value().text();
            if (value.slot().type() == ValueType.REFERENCE && !entities.isConcept(iri)) {
                mentions.addTexts(new Mention(
                                iri,
                                value.types(),
                                value.cell(),
                                value.position().inRecord(record.id()))
                        .toTexts());
            }
        }
    }

    /**
     * Reports each problem, in record order.
     *
     * @param someLeftOut whether any record was rejected or filtered out
     */
    public void finish(Severity severity, boolean someLeftOut, Consumer<Diagnostic> listener) {
        while (!mentions.isEmpty()) {
            Mention mention = Mention.of(mentions.removeTexts());
            findProblem(mention, someLeftOut)
                    .map(problem -> severity == Severity.ERROR
                            ? problem.at(mention.position())
                            : problem.asWarningAt(mention.position()))
                    .ifPresent(problem -> listener.accept(problem.about(mention.cell())));
        }
    }

    private Optional<UnlocatedProblem> findProblem(Mention mention, boolean someLeftOut) {
        String iri = mention.iri();
        EntitySummary target = entities.find(iri).orElse(null);
        if (target == null) {
            return iri.startsWith(entities.base())
                    ? Optional.of(UnlocatedProblem.warning(
                            Code.DANGLING_REFERENCE,
                            quote(mention.cell()) + " points to " + iri + ", which no mapping describes",
                            hint(iri, someLeftOut)))
                    : Optional.empty();
        }
        return relatedCache.computeIfAbsent(
                        List.of(mention.types(), target.types()), both -> areRelated(both.get(0), both.get(1)))
                ? Optional.empty()
                : Optional.of(UnlocatedProblem.warning(
                        Code.CONFLICTING_CLASS,
                        quote(mention.cell()) + " is used here as " + names(mention.types()) + ", but " + iri
                                + " is described as " + names(target.types()),
                        "correct the id or its /kind, or give the two entities ids of their own"));
    }

    /**
     * Whether a class in one list is a subclass or superclass of one in the other. A model's custom classes are
     * unknown, and so count as related.
     */
    private static boolean areRelated(List<Node> these, List<Node> those) {
        Ontology ontology = Ontology.bundled();
        return these.stream()
                .map(type -> ontology.findByIri(type.getURI()))
                .anyMatch(one -> those.stream()
                        .map(type -> ontology.findByIri(type.getURI()))
                        .anyMatch(other -> one.isEmpty()
                                || other.isEmpty()
                                || ontology.isA(one.get(), other.get())
                                || ontology.isA(other.get(), one.get())));
    }

    private static String names(List<Node> types) {
        return MessageText.list(types.stream().map(Node::getLocalName).toList());
    }

    private String hint(String iri, boolean someLeftOut) {
        String rest = iri.substring(entities.base().length());
        int slash = Math.max(0, rest.indexOf('/'));
        String segment = rest.substring(0, slash);
        return segments.stream()
                .filter(other -> entities.find(entities.base() + other + rest.substring(slash))
                        .isPresent())
                .findFirst()
                .map(other -> "there is a " + other + " with this id; if that is meant, say so with the field's /kind")
                .orElse(
                        !segments.contains(segment)
                                ? "add a mapping whose model is " + quote(segment) + ", or give an authority's IRI"
                                : "add that record, or correct the id"
                                        + (someLeftOut
                                                ? "; if the record is there, it was rejected or filtered out"
                                                : ""));
    }

    @Override
    public void close() {
        mentions.close();
    }
}
