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

    /** A file or folder of records whose headers are keys, a mapping that names its files, or RDF. Its name and its start tell which. */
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

    /** Gives the base under which its local ids are published. Only links in RDF need it. */
    public Dataset base(String iri) {
        return new Dataset(input.withBase(requireNonNull(iri, "iri")));
    }

    /** The model of its mapping, if it has one. */
    public Optional<ReferenceModel> model() {
        return Optional.ofNullable(input.mapping()).map(Mapping::model);
    }
}
