package io.crmpath.match;

import static java.util.Objects.requireNonNull;

import io.crmpath.input.Input;
import io.crmpath.internal.analyse.match.DatasetInput;
import io.crmpath.mapping.Mapping;
import io.crmpath.model.ReferenceModel;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.jena.graph.Graph;

/** One side of a {@link Matching}. Immutable, though an input that is a stream can be read only once. */
public final class Dataset {

    final DatasetInput input;

    private Dataset(DatasetInput input) {
        this.input = input;
    }

    /**
     * A file or folder of records whose headers are keys, a mapping that names its files, or RDF. The kind is detected
     * from the file's name and the start of its content.
     */
    public static Dataset of(Path file) {
        return new Dataset(DatasetInput.of(requireNonNull(file, "file")));
    }

    /** Records whose headers are the model's keys. */
    public static Dataset of(Input records) {
        return new Dataset(DatasetInput.of(requireNonNull(records, "records")));
    }

    /** The files that a mapping names. */
    public static Dataset of(Mapping mapping) {
        return new Dataset(DatasetInput.of(requireNonNull(mapping, "mapping")));
    }

    /** The entities of a graph. Their ids are their IRIs. */
    public static Dataset of(Graph graph) {
        return new Dataset(DatasetInput.of(requireNonNull(graph, "graph")));
    }

    /** Sets the base IRI for this dataset's local ids. Only RDF links need the base. */
    public Dataset base(String iri) {
        return new Dataset(input.withBase(requireNonNull(iri, "iri")));
    }

    /** The model of this dataset's mapping, if there is a mapping. */
    public Optional<ReferenceModel> model() {
        return Optional.ofNullable(input.mapping()).map(Mapping::model);
    }
}
