package io.crmpath.internal.run.destination;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.io.Draft;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.spool.MultiIndex;
import io.crmpath.internal.run.Interrupts;
import io.crmpath.internal.run.merge.DocumentTripleCodec;
import io.crmpath.internal.run.merge.EntityIndex;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.TextBuffer;
import io.crmpath.internal.write.jsonld.ApiWriter;
import io.crmpath.internal.write.jsonld.LinkedArtWriter;
import io.crmpath.internal.write.linkedart.ApiDocument;
import io.crmpath.internal.write.linkedart.DocumentTriple;
import io.crmpath.output.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Spools all records to disk, then writes one document for each entity, in the order of the entities' first records.
 */
final class MergingDestination extends Destination {
    private final WriterFactory writers;
    private final Destination documents;
    private final @Nullable EntityIndex entities;
    private final boolean forApi;
    private final DocumentTripleCodec codec = new DocumentTripleCodec();
    private final MultiIndex records = new MultiIndex();
    private final TextBuffer text = new TextBuffer();

    MergingDestination(WriterFactory writers, Destination documents, @Nullable EntityIndex entities) {
        this.writers = writers;
        this.documents = documents;
        this.entities = entities;
        this.forApi = writers.format() == Format.LINKED_ART_API;
    }

    /** The encoder throws for data that the format cannot represent, while the record can still be rejected. */
    @Override
    public RecordEncoder newWriter(TextBuffer buffer) {
        return (record, warnings) -> codec.write(record, MergedDocument.triplesOf(record, forApi), buffer);
    }

    @Override
    public void accept(AcceptedRecord record) {
        records.add(record.iri(), record.text().slice(record.from(), record.to()));
    }

    @Override
    public void finish(Consumer<Diagnostic> listener) {
        records.seal();
        try (EntityIndex concepts = new EntityIndex(entities == null ? "" : entities.base())) {
            ApiWriter api = new ApiWriter(text);
            LinkedArtWriter linkedArt = new LinkedArtWriter(text, writers.innerIds());
            records.visit((key, value, wasFound) -> {
                if (!wasFound) {
                    Interrupts.check();
                    merged(key.get(), listener).ifPresent(entity -> {
                        if (forApi) {
                            api.write(toApiDocument(entity.triples(), concepts, listener));
                        } else {
                            entity.triples().forEach(triple -> linkedArt.triple(triple.triple()));
                            linkedArt.endRecord();
                        }
                        send(entity.id(), key.get());
                    });
                }
            });
            concepts.forEach((iri, concept) -> {
                api.write(new ApiDocument(concept.stubTriples(iri), other -> Optional.empty()));
                send(iri, iri);
            });
        }
        documents.finish(listener);
    }

    /** Merges the records of an entity; empty if the result is too large. */
    private Optional<DocumentTripleCodec.Stored> merged(String iri, Consumer<Diagnostic> listener) {
        MergedDocument document = new MergedDocument();
        List<String> ids = new ArrayList<>(1);
        try {
            records.find(iri, bytes -> {
                DocumentTripleCodec.Stored record = codec.read(bytes);
                if (ids.isEmpty()) {
                    ids.add(record.id());
                }
                document.add(record.triples());
            });
            return Optional.of(new DocumentTripleCodec.Stored(ids.get(0), document.triples()));
        } catch (UnlocatedProblem limit) {
            listener.accept(limit.at(Position.of(iri)));
            return Optional.empty();
        }
    }

    private ApiDocument toApiDocument(
            List<DocumentTriple> triples, EntityIndex concepts, Consumer<Diagnostic> listener) {
        ApiDocument document = new ApiDocument(triples, entities == null ? iri -> Optional.empty() : entities::find);
        document.leftOut().forEach(listener);
        document.concepts().forEach((node, concept) -> {
            if (entities != null && entities.isConcept(node.getURI())) {
                concepts.add(node.getURI(), concept);
            }
        });
        return document;
    }

    private void send(String id, String iri) {
        documents.accept(new AcceptedRecord(id, iri, text, 0, text.size(), null));
        documents.endBatch();
        text.truncate(0);
    }

    @Override
    public List<Draft> drafts() {
        return documents.drafts();
    }

    @Override
    public void close() {
        records.close();
    }
}
