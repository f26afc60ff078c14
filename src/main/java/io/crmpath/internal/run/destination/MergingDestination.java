package io.crmpath.internal.run.destination;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.OrderedExecutor;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.io.Draft;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.spool.IndexFeed;
import io.crmpath.internal.base.spool.MultiIndex;
import io.crmpath.internal.map.expand.ExpandedRecord;
import io.crmpath.internal.run.merge.EntityIndex;
import io.crmpath.internal.run.merge.GraphCodec;
import io.crmpath.internal.run.merge.MergedDocument;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.linkedart.ApiWriter;
import io.crmpath.internal.write.linkedart.EntitySummary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Spools all records to disk, then writes one document for each entity, in the order of the entities' first records. */
final class MergingDestination implements Destination {
    /** An entity whose records take more waits for the calling thread, so that only one such is in memory. */
    private static final long MAX_BYTES_ON_WORKER = 1 << 20;

    private final WriterFactory writers;
    private final ByteOutput output;
    private final OrderedExecutor executor;
    private final @Nullable EntityIndex entities;
    private final GraphCodec codec = new GraphCodec();
    private final MultiIndex records = new MultiIndex();
    private final IndexFeed feed;

    /** The concepts that documents mention and no record describes. They get documents at the end. */
    private final EntityIndex concepts;

    private final Queue<DocumentWriter> spareWriters = new ConcurrentLinkedQueue<>();

    MergingDestination(WriterFactory writers, ByteOutput output, @Nullable EntityIndex entities) {
        this.writers = writers;
        this.output = output;
        this.executor = output.executor;
        this.entities = entities;
        this.feed = new IndexFeed(records, executor);
        this.concepts = new EntityIndex(entities == null ? "" : entities.base(), executor);
    }

    @Override
    public Part newPart() {
        RecordEncoder format = writers.newEncoder();
        ByteWriter buffer = new ByteWriter();
        return new Part() {
            @Override
            public Runnable prepare(ExpandedRecord record, Consumer<Diagnostic> warnings) {
                byte[] stored = MergedDocument.store(record, format, codec, buffer);
                String iri = record.iri();
                return () -> feed.add(iri, stored);
            }

            @Override
            public void endBatch() {
                feed.flush();
            }
        };
    }

    @Override
    public void finish(Consumer<Diagnostic> listener) {
        records.seal();
        records.forEachSlice(slice -> submit(listener, writer -> writer.writeEntities(slice, MAX_BYTES_ON_WORKER)));
        executor.drain();
        concepts.seal();
        concepts.forEachSlice(slice -> submit(listener, writer -> slice.forEach(writer::writeConcept)));
        executor.drain();
        output.finish(listener);
    }

    private void submit(Consumer<Diagnostic> listener, Consumer<DocumentWriter> work) {
        executor.submit(() -> {
            DocumentWriter spare = spareWriters.poll();
            DocumentWriter writer = spare == null ? new DocumentWriter() : spare;
            work.accept(writer);
            return () -> writer.deliver(listener);
        });
    }

    /** Lays out the documents of one slice at a time, on a worker. */
    private final class DocumentWriter implements ApiWriter.Targets {
        private final RecordEncoder encoder = writers.newEncoder(entities == null ? null : this);
        private final ByteWriter buffer = new ByteWriter();
        private final List<Diagnostic> problems = new ArrayList<>();
        private final List<Runnable> steps = new ArrayList<>();

        /** A slice mentions the same concepts again and again. Only the first label counts. */
        private final Set<String> mentioned = new HashSet<>();

        private MergedDocument document = new MergedDocument(codec);
        private TextBlock block = output.borrow();
        private List<MultiIndex.Entry> deferred = List.of();
        private long storedBytes;

        /** Defers the entries from the first entity on whose records take more bytes than allowed. */
        void writeEntities(List<MultiIndex.Entry> slice, long allowedBytes) {
            int done = 0;
            while (done < slice.size()
                    && (!slice.get(done).isFirstOfKey()
                            || writeEntity(slice.get(done).key(), allowedBytes))) {
                done++;
            }
            deferred = slice.subList(done, slice.size());
        }

        private boolean writeEntity(String iri, long allowedBytes) {
            document.clear();
            storedBytes = 0;
            records.find(iri, stored -> {
                storedBytes += stored.length;
                if (storedBytes <= allowedBytes) {
                    document.add(stored);
                }
            });
            if (storedBytes > allowedBytes) {
                return false;
            }
            try {
                steps.add(block.add(document.id(), iri, document.graph(), encoder, problems::add));
            } catch (UnlocatedProblem limit) {
                problems.add(limit.at(Position.of(iri)));
            }
            return true;
        }

        void writeConcept(String iri) {
            steps.add(block.add(iri, iri, requireNonNull(concepts.find(iri)).stub(iri), encoder, problems::add));
        }

        @Override
        public @Nullable EntitySummary find(String iri) {
            return requireNonNull(entities).find(iri);
        }

        @Override
        public void mention(String iri, EntitySummary summary) {
            if (concepts.isConcept(iri) && mentioned.add(iri)) {
                steps.add(concepts.prepare(iri, summary, buffer));
            }
        }

        /** Runs on the calling thread, in the order of the slices. */
        void deliver(Consumer<Diagnostic> listener) {
            writeEntities(deferred, Long.MAX_VALUE);
            deferred = List.of();
            problems.forEach(listener);
            steps.forEach(Runnable::run);
            concepts.endBatch();
            output.write(block);
            block = output.borrow();
            document = new MergedDocument(codec);
            problems.clear();
            steps.clear();
            mentioned.clear();
            spareWriters.add(this);
        }
    }

    @Override
    public Optional<Draft> draft() {
        return output.draft();
    }

    @Override
    public void close() {
        try (records;
                concepts) {
            output.close();
        }
    }
}
