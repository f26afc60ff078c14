package io.crmpath.internal.job;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.file.Draft;
import io.crmpath.internal.linkedart.ApiDocument;
import io.crmpath.internal.linkedart.Fact;
import io.crmpath.internal.merge.Entities;
import io.crmpath.internal.merge.FactCodec;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.spool.MultiIndex;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.TextBuffer;
import io.crmpath.internal.write.jsonld.ApiWriter;
import io.crmpath.internal.write.jsonld.LinkedArtWriter;
import io.crmpath.output.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds all records back on disk, and then writes one document for each entity, in the order of their first records. */
final class MergingDestination extends Destination {
    private final WriterFactory writers;
    private final Destination documents;
    private final @Nullable Entities entities;
    private final boolean forApi;
    private final FactCodec codec = new FactCodec();
    private final MultiIndex records = new MultiIndex();
    private final TextBuffer text = new TextBuffer();

    MergingDestination(WriterFactory writers, Destination documents, @Nullable Entities entities) {
        this.writers = writers;
        this.documents = documents;
        this.entities = entities;
        this.forApi = writers.format() == Format.LINKED_ART_API;
    }

    /** What the format cannot hold is refused here, while the record can still be rejected. */
    @Override
    RecordEncoder newWriter(TextBuffer buffer) {
        return (record, warnings) -> codec.write(record, MergedDocument.factsOf(record, forApi), buffer);
    }

    @Override
    void accept(Accepted record) {
        records.add(record.iri(), record.text().slice(record.from(), record.to()));
    }

    @Override
    void finish(Consumer<Diagnostic> listener) {
        records.seal();
        try (Entities concepts = new Entities(entities == null ? "" : entities.base())) {
            ApiWriter api = new ApiWriter(text);
            LinkedArtWriter whole = new LinkedArtWriter(text, writers.innerIds());
            records.visit((key, value, wasFound) -> {
                if (!wasFound) {
                    Pipeline.checkInterrupt();
                    merged(key.get(), listener).ifPresent(entity -> {
                        if (forApi) {
                            api.write(laidOut(entity.facts(), concepts, listener));
                        } else {
                            entity.facts().forEach(fact -> whole.triple(fact.triple()));
                            whole.endRecord();
                        }
                        send(entity.id(), key.get());
                    });
                }
            });
            concepts.forEach((iri, concept) -> {
                api.write(new ApiDocument(concept.facts(iri), other -> Optional.empty()));
                send(iri, iri);
            });
        }
        documents.finish(listener);
    }

    /** Empty if it is too large. */
    private Optional<FactCodec.Stored> merged(String iri, Consumer<Diagnostic> listener) {
        MergedDocument document = new MergedDocument();
        List<String> ids = new ArrayList<>(1);
        try {
            records.find(iri, bytes -> {
                FactCodec.Stored record = codec.read(bytes);
                if (ids.isEmpty()) {
                    ids.add(record.id());
                }
                document.add(record.facts());
            });
            return Optional.of(new FactCodec.Stored(ids.get(0), document.facts()));
        } catch (UnlocatedProblem limit) {
            listener.accept(limit.at(Position.of(iri)));
            return Optional.empty();
        }
    }

    private ApiDocument laidOut(List<Fact> facts, Entities concepts, Consumer<Diagnostic> listener) {
        ApiDocument document = new ApiDocument(facts, entities == null ? iri -> Optional.empty() : entities::find);
        document.leftOut().forEach(listener);
        document.concepts().forEach((node, concept) -> {
            if (entities != null && entities.isConcept(node.getURI())) {
                concepts.add(node.getURI(), concept);
            }
        });
        return document;
    }

    private void send(String id, String iri) {
        documents.accept(new Accepted(id, iri, text, 0, text.size(), null));
        documents.endBatch();
        text.truncate(0);
    }

    @Override
    List<Draft> drafts() {
        return documents.drafts();
    }

    @Override
    public void close() {
        records.close();
    }
}
