package io.crmpath.internal.run.merge;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.crmpath.internal.base.spool.MultiIndex;
import io.crmpath.internal.read.spill.CellDecoder;
import io.crmpath.internal.read.spill.CellEncoder;
import io.crmpath.internal.write.linkedart.EntitySummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/** An index of the entities that a project's mappings describe. Add all entities before the first lookup. */
public final class EntityIndex implements AutoCloseable {
    private static final int CACHE_SIZE = 10_000;

    private final String base;
    private final MultiIndex index = new MultiIndex();
    private final CellEncoder encoder = new CellEncoder();
    private final Cache<String, Optional<EntitySummary>> cache = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(CACHE_SIZE)
            .build();
    private boolean sealed;

    public EntityIndex(String base) {
        this.base = base;
    }

    /** Whether an IRI was minted for a concept. */
    public boolean isConcept(String iri) {
        return iri.startsWith(base + "concept/");
    }

    public void add(String iri, EntitySummary entity) {
        List<@Nullable String> parts = new ArrayList<>();
        parts.add(entity.label());
        parts.add(entity.name());
        entity.types().forEach(type -> parts.add(type.getURI()));
        index.add(iri, encoder.encodeTexts(parts));
    }

    public Optional<EntitySummary> find(String iri) {
        seal();
        return cache.get(iri, this::merged);
    }

    /** Visits each entity once, in insertion order. Must not be called after {@link #find}. */
    public void forEach(BiConsumer<String, EntitySummary> visitor) {
        seal();
        index.visit((key, value, wasFound) -> {
            if (!wasFound) {
                visitor.accept(key.get(), merged(key.get()).orElseThrow());
            }
        });
    }

    private void seal() {
        if (!sealed) {
            index.seal();
            sealed = true;
        }
    }

    private Optional<EntitySummary> merged(String iri) {
        List<EntitySummary> all = new ArrayList<>(1);
        index.find(iri, bytes -> {
            List<@Nullable String> parts = CellDecoder.decodeTexts(bytes);
            EntitySummary entity = new EntitySummary(
                    parts.stream().skip(2).map(NodeFactory::createURI).toList(), parts.get(0), parts.get(1));
            all.add(all.isEmpty() ? entity : all.remove(0).merge(entity));
        });
        return all.stream().findFirst();
    }

    @Override
    public void close() {
        index.close();
    }

    public String base() {
        return base;
    }
}
