package io.crmpath.mapping;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.facade.Facade;
import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.internal.map.load.MappingReader;
import io.crmpath.internal.map.rule.MappingRules;
import io.crmpath.model.ReferenceModel;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** A mapping file, loaded and checked against its model: which column goes to which field. Immutable. */
public final class Mapping extends Facade<MappingRules> {
    private final MappingRules rules;

    private Mapping(MappingRules rules) {
        super(rules);
        this.rules = rules;
    }

    /**
     * Loads a mapping from YAML or JSON, with the model, lookup tables and vocabularies that it names.
     *
     * @throws CrmPathException with every problem in the file
     * @throws UncheckedIOException if a file cannot be read
     */
    public static Mapping load(Path file) {
        return load(FileSource.of(file));
    }

    /**
     * As {@link #load(Path)}, from the class path, a jar, a stream or a string. The files that the mapping refers to
     * are resolved relative to {@code file}.
     */
    public static Mapping load(FileSource file) {
        return new Mapping(new MappingReader(requireNonNull(file, "file")).read());
    }

    /** The model that the mapping fills. */
    public ReferenceModel model() {
        return rules.model();
    }

    /** The files, folders and globs listed under the mapping's {@code input}; may be empty. */
    public List<Input> inputs() {
        return rules.inputs().stream().map(Input::new).toList();
    }
}
