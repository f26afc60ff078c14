package io.crmpath.internal.run.merge;

import io.crmpath.internal.base.OrderedExecutor;
import io.crmpath.internal.base.io.ByteReader;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.spool.IndexFeed;
import io.crmpath.internal.base.spool.MultiIndex;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.write.linkedart.EntitySummary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An index of the entities that a project's mappings describe. Once it is sealed, any number of threads may read it. */
public final class EntityIndex implements AutoCloseable {
    private final String base;
    private final String conceptBase;
    private final MultiIndex index = new MultiIndex();
    private final IndexFeed feed;

    public EntityIndex(String base, OrderedExecutor executor) {
        this.base = base;
        this.conceptBase = base + "concept/";
        this.feed = new IndexFeed(index, executor);
    }

    public String base() {
        return base;
    }

    /** Whether an IRI was minted for a concept. */
    public boolean isConcept(String iri) {
        return iri.startsWith(conceptBase);
    }

    /** Encodes an entity, on any thread. The result adds it, on the calling thread. */
    public Runnable prepare(String iri, EntitySummary entity, ByteWriter buffer) {
        buffer.truncate(0);
        buffer.writeNumber(entity.classes().id());
        buffer.writeOptionalText(entity.label());
        buffer.writeOptionalText(entity.name());
        byte[] bytes = buffer.toByteArray();
        return () -> feed.add(iri, bytes);
    }

    public void endBatch() {
        feed.flush();
    }

    /** Call this after the last batch, once the executor is drained. */
    public void seal() {
        index.seal();
    }

    /** What all records of an entity say about it; null if there is none. */
    public @Nullable EntitySummary find(String iri) {
        List<EntitySummary> merged = new ArrayList<>(1);
        index.find(iri, bytes -> {
            ByteReader in = new ByteReader(bytes);
            EntitySummary entity =
                    new EntitySummary(ClassList.withId(in.readInt()), in.readOptionalText(), in.readOptionalText());
            merged.add(merged.isEmpty() ? entity : merged.remove(0).merge(entity));
        });
        return merged.isEmpty() ? null : merged.get(0);
    }

    /** Gives the IRIs to a consumer, each once and in insertion order, a few hundred at a time. */
    public void forEachSlice(Consumer<List<String>> consumer) {
        index.forEachSlice(slice -> consumer.accept(slice.stream()
                .filter(MultiIndex.Entry::isFirstOfKey)
                .map(MultiIndex.Entry::key)
                .toList()));
    }

    @Override
    public void close() {
        index.close();
    }
}
