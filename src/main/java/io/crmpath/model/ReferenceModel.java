package io.crmpath.model;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Internal;
import io.crmpath.ontology.Ontology;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A reference model, loaded and ready to be inspected or run. Immutable and safe to share between threads. */
public final class ReferenceModel {

    /**
     * What a model says about itself. Texts that it leaves out are empty.
     *
     * @param id the published id, such as {@code GRPM.3}
     * @param title the name for people
     * @param version the published version
     * @param description what it describes
     * @param authors who wrote the published model
     * @param publisher who published or funded it
     * @param source where it was published
     */
    public record Metadata(
            String id,
            String title,
            String version,
            String description,
            List<String> authors,
            String publisher,
            String source) {}

    private final String name;
    private final String segment;
    private final Metadata metadata;
    private final FieldTable table;
    private final Map<String, FieldCollection> collections;
    private final Ontology ontology;
    private final List<Diagnostic> findings;
    private final List<Path> files;

    ReferenceModel(
            String name,
            String segment,
            Metadata metadata,
            FieldTable table,
            Map<String, FieldCollection> collections,
            Ontology ontology,
            List<Diagnostic> findings,
            List<Path> files) {
        this.files = List.copyOf(files);
        this.name = name;
        this.segment = segment;
        this.metadata = metadata;
        this.table = table;
        this.collections = Collections.unmodifiableMap(new TreeMap<>(collections));
        this.ontology = ontology;
        this.findings = List.copyOf(findings);
    }

    /** The short name, such as {@code digital-resource}. */
    public String name() {
        return name;
    }

    /** What stands between the base and an entity's id in its IRI. */
    public String segment() {
        return segment;
    }

    /** The model's description and credit. */
    public Metadata metadata() {
        return metadata;
    }

    /** The fields, their groups and their graph. */
    public FieldTable table() {
        return table;
    }

    /** The fields, in the order of the file. */
    public List<Field> fields() {
        return table.fields();
    }

    /** The field with this key, published id or name. */
    public Optional<Field> field(String spelling) {
        return table.field(spelling);
    }

    /** The graph that the fields' paths span. */
    public PathGraph graph() {
        return table.graph();
    }

    /** The collections that the fields use, directly or through other collections, by name. */
    public Map<String, FieldCollection> collections() {
        return collections;
    }

    /** The prefixes that paths and values may use, with their namespaces. */
    public Map<String, String> prefixes() {
        return ontology.prefixes();
    }

    /** The files that the model was read from. */
    @Internal
    public List<Path> files() {
        return files;
    }

    /** What checking the model's terms and fields found; {@code Models.check} adds what compiling it finds. */
    @Internal
    public List<Diagnostic> findings() {
        return findings;
    }

    @Internal
    public Ontology ontology() {
        return ontology;
    }

    @Override
    public String toString() {
        return name;
    }
}
