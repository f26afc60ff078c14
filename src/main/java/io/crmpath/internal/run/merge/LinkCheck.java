package io.crmpath.internal.run.merge;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Severity;
import io.crmpath.internal.base.Numbering;
import io.crmpath.internal.base.OrderedExecutor;
import io.crmpath.internal.base.io.ByteReader;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.spool.IndexFeed;
import io.crmpath.internal.base.spool.MultiIndex;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.map.expand.ExpandedRecord;
import io.crmpath.internal.map.expand.WrittenValue;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.run.RecordConsumer;
import io.crmpath.internal.write.linkedart.EntitySummary;
import io.crmpath.model.ValueType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Collects the entities of a project and the references between them. Then reports dangling references, and IRIs that
 * are used with conflicting classes.
 */
public final class LinkCheck implements RecordConsumer, AutoCloseable {
    private final EntityIndex entities;
    private final Collection<String> segments;
    private final OrderedExecutor executor;
    private final Numbering<String> names = new Numbering<>();
    private final Map<List<ClassList>, Boolean> related = new ConcurrentHashMap<>();

    /** The mentions of each record, under its id. */
    private final MultiIndex mentions = new MultiIndex();

    private final IndexFeed feed;

    /** A place where an IRI is given some classes: a reference, or the entity's own record. */
    private record Mention(String iri, ClassList classes, String cell, Position position) {}

    /** Creates a check for a project whose models have the given IRI segments. */
    public LinkCheck(EntityIndex entities, Collection<String> segments, OrderedExecutor executor) {
        this.entities = entities;
        this.segments = segments;
        this.executor = executor;
        this.feed = new IndexFeed(mentions, executor);
    }

    @Override
    public Part newPart() {
        ByteWriter buffer = new ByteWriter();
        return new Part() {
            @Override
            public Runnable prepare(ExpandedRecord record, Consumer<Diagnostic> warnings) {
                EntitySummary summary = EntitySummary.of(record.graph());
                Runnable addEntity = entities.prepare(record.iri(), summary, buffer);
                byte[] encoded = mentionsOf(record, summary, buffer);
                String id = record.id();
                return () -> {
                    addEntity.run();
                    feed.add(id, encoded);
                };
            }

            @Override
            public void endBatch() {
                entities.endBatch();
                feed.flush();
            }
        };
    }

    private byte[] mentionsOf(ExpandedRecord record, EntitySummary summary, ByteWriter out) {
        out.truncate(0);
        write(new Mention(record.iri(), summary.classes(), record.id(), record.position()), out);
        for (WrittenValue value : record.values()) {
            String iri = value.value().text();
            if (value.slot().type() == ValueType.REFERENCE && !entities.isConcept(iri)) {
                write(new Mention(iri, value.classes(), value.cell(), value.position()), out);
            }
        }
        return out.toByteArray();
    }

    private void write(Mention mention, ByteWriter out) {
        out.writeText(mention.iri);
        out.writeNumber(mention.classes.id());
        out.writeText(mention.cell);
        out.writeNumber(names.numberOf(mention.position.file()));
        out.writeNumber(mention.position.line());
        out.writeOptionalText(mention.position.column());
    }

    private Mention read(ByteReader in, String recordId) {
        return new Mention(
                in.readText(),
                ClassList.withId(in.readInt()),
                in.readText(),
                new Position(names.get(in.readInt()), in.readNumber(), 0, in.readOptionalText(), recordId));
    }

    /**
     * Reports each problem, in record order. The entities must be sealed.
     *
     * @param someLeftOut whether any record was rejected or filtered out
     */
    public void finish(Severity severity, boolean someLeftOut, Consumer<Diagnostic> listener) {
        mentions.forEachSlice(records -> executor.submit(() -> {
            List<Diagnostic> problems = new ArrayList<>();
            for (MultiIndex.Entry record : records) {
                for (ByteReader in = new ByteReader(record.value()); in.hasMore(); ) {
                    Mention mention = read(in, record.key());
                    UnlocatedProblem problem = findProblem(mention, someLeftOut);
                    if (problem != null) {
                        problems.add((severity == Severity.ERROR
                                        ? problem.at(mention.position)
                                        : problem.asWarningAt(mention.position))
                                .about(mention.cell));
                    }
                }
            }
            return () -> problems.forEach(listener);
        }));
        executor.drain();
    }

    private @Nullable UnlocatedProblem findProblem(Mention mention, boolean someLeftOut) {
        String iri = mention.iri();
        EntitySummary target = entities.find(iri);
        if (target == null) {
            return iri.startsWith(entities.base())
                    ? UnlocatedProblem.warning(
                            Code.DANGLING_REFERENCE,
                            quote(mention.cell()) + " points to " + iri + ", which no mapping describes",
                            hint(iri, someLeftOut))
                    : null;
        }
        return related.computeIfAbsent(
                        List.of(mention.classes, target.classes()), both -> areRelated(both.get(0), both.get(1)))
                ? null
                : UnlocatedProblem.warning(
                        Code.CONFLICTING_CLASS,
                        quote(mention.cell()) + " is used here as " + names(mention.classes) + ", but " + iri
                                + " is described as " + names(target.classes()),
                        "correct the id or its /kind, or give the two entities ids of their own");
    }

    /**
     * Whether a class in one list is a subclass or superclass of one in the other. A model's custom classes are
     * unknown, and so count as related.
     */
    private static boolean areRelated(ClassList these, ClassList those) {
        Ontology ontology = Ontology.bundled();
        return these.terms().stream()
                .map(type -> ontology.findByIri(type.iri()))
                .anyMatch(one -> those.terms().stream()
                        .map(type -> ontology.findByIri(type.iri()))
                        .anyMatch(other -> one.isEmpty()
                                || other.isEmpty()
                                || ontology.isA(one.get(), other.get())
                                || ontology.isA(other.get(), one.get())));
    }

    private static String names(ClassList classes) {
        return MessageText.list(classes.nodes().stream().map(Node::getLocalName).toList());
    }

    private String hint(String iri, boolean someLeftOut) {
        String rest = iri.substring(entities.base().length());
        int slash = Math.max(0, rest.indexOf('/'));
        String segment = rest.substring(0, slash);
        return segments.stream()
                .filter(other -> entities.find(entities.base() + other + rest.substring(slash)) != null)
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
