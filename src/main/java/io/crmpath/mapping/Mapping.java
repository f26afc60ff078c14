package io.crmpath.mapping;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Internal;
import io.crmpath.input.ReadOptions;
import io.crmpath.model.ReferenceModel;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mapping file, loaded and checked against its model: which column goes to which field. Immutable. */
public final class Mapping {
    final ReferenceModel model;
    final @Nullable String base;
    final Map<String, String> prefixes;
    final ReadOptions input;
    final RepeatedIds repeatedIds;
    final Defaults defaults;
    final Source id;
    final List<Map<String, Source>> blocks;
    final List<Condition> filter;
    final List<Path> files;

    Mapping(MappingReader file, ReferenceModel model, Source id) {
        this.model = model;
        this.base = file.base;
        this.prefixes = Map.copyOf(file.prefixes);
        this.input = file.input;
        this.repeatedIds = file.repeatedIds;
        this.defaults = file.defaults;
        this.id = id;
        this.blocks = List.copyOf(file.blocks);
        this.filter = List.copyOf(file.filter);
        this.files = List.copyOf(file.files);
    }

    /**
     * Loads a mapping from YAML or JSON, with the model and lookup tables that it names.
     *
     * @throws CrmPathException with every problem in the file
     * @throws UncheckedIOException if a file cannot be read
     */
    public static Mapping load(Path file) {
        return new MappingReader(file).read();
    }

    /** The model that the mapping fills. */
    public ReferenceModel model() {
        return model;
    }

    /** The base IRI, if the mapping gives one. */
    @Internal
    public Optional<String> base() {
        return Optional.ofNullable(base);
    }

    /** What the mapping says of repeated ids. */
    @Internal
    public RepeatedIds repeatedIds() {
        return repeatedIds;
    }

    @Internal
    public Map<String, String> prefixes() {
        return prefixes;
    }

    /** The mapping file and the lookup tables that it was read from. */
    @Internal
    public List<Path> files() {
        return files;
    }
}
