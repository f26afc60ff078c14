package io.crmpath.model;

import static java.util.Objects.requireNonNull;

import io.crmpath.facade.Facade;
import io.crmpath.facade.Internal;
import io.crmpath.internal.model.ModelDetails;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A reference model, loaded and ready to be inspected or run. Immutable and thread-safe. */
public final class ReferenceModel extends Facade<ModelDetails> {

    /**
     * A model's descriptive metadata. Omitted values are empty.
     *
     * @param id the published id, such as {@code GRPM.3}
     * @param title the display name
     * @param version the published version
     * @param description what the model describes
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
            String source) {
        public Metadata {
            requireNonNull(id, "id");
            requireNonNull(title, "title");
            requireNonNull(version, "version");
            requireNonNull(description, "description");
            requireNonNull(publisher, "publisher");
            requireNonNull(source, "source");
            authors = List.copyOf(authors);
        }
    }

    private final String name;
    private final String segment;
    private final Metadata metadata;
    private final Map<String, String> about;
    private final FieldTable table;
    private final Map<String, FieldCollection> collections;
    private final ModelDetails details;

    /** For crmpath's own use, and not part of the API. Get an instance from {@code Models}. */
    @Internal
    public ReferenceModel(
            String name,
            String segment,
            Metadata metadata,
            FieldTable table,
            Map<String, FieldCollection> collections,
            ModelDetails details,
            Map<String, String> about) {
        super(details);
        this.about = Collections.unmodifiableMap(about);
        this.name = name;
        this.segment = segment;
        this.metadata = metadata;
        this.table = table;
        this.collections = Collections.unmodifiableMap(new TreeMap<>(collections));
        this.details = details;
    }

    /** The short name, such as {@code digital-resource}. */
    public String name() {
        return name;
    }

    /** The path segment between the base and the id in an entity's IRI. */
    public String segment() {
        return segment;
    }

    /** The model's description and credit. */
    public Metadata metadata() {
        return metadata;
    }

    /**
     * Further metadata from the model's publication, such as its funder, its dates and the versions of its ontologies.
     */
    public Map<String, String> about() {
        return about;
    }

    /**
     * The keys of the disabled fields, each with the reason. The model lists these fields but never writes them, and
     * they are not among {@link #fields}.
     */
    public Map<String, String> disabledFields() {
        Map<String, String> reasons = new LinkedHashMap<>();
        details.disabledIn(table).forEach(field -> reasons.put(field.key(), field.reason()));
        return Collections.unmodifiableMap(reasons);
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

    /** The graph formed by the fields' paths. */
    public PathGraph graph() {
        return table.graph();
    }

    /** The collections that the fields use, directly or through other collections, by name. */
    public Map<String, FieldCollection> collections() {
        return collections;
    }

    /** The prefixes that paths and values may use, with their namespaces. */
    public Map<String, String> prefixes() {
        return details.ontology().prefixes();
    }

    @Override
    public String toString() {
        return name;
    }
}
