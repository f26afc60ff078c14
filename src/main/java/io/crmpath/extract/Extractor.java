package io.crmpath.extract;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.internal.analyse.extract.EntityFinder;
import io.crmpath.internal.analyse.extract.GraphNormaliser;
import io.crmpath.internal.analyse.graph.StoredGraph;
import io.crmpath.internal.analyse.graph.TripleInput;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.model.plan.Branches;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.value.iri.Iris;
import io.crmpath.model.ReferenceModel;
import java.io.UncheckedIOException;
import org.apache.jena.graph.Graph;

/** Reads graphs back into flat records using one model. Immutable and thread-safe. */
public final class Extractor {
    private final Plan plan;
    private final Branches branches = new Branches();

    private final boolean exactClass;

    private Extractor(Plan plan, boolean exactClass) {
        this.plan = plan;
        this.exactClass = exactClass;
    }

    /**
     * An extractor whose records map back to the same graph under this base: IRIs under the base become local ids and
     * labels again, and all others stay IRIs.
     */
    public static Extractor of(ReferenceModel model, String base) {
        requireNonNull(model, "model");
        requireNonNull(base, "base");
        return new Extractor(new Plan(model, new Iris(base, model.prefixes())), false);
    }

    /** An extractor that leaves every IRI as it is, for counting or for other people's data. */
    public static Extractor of(ReferenceModel model) {
        return of(model, EntityFinder.NO_BASE);
    }

    /**
     * A copy that ignores nodes that have only a subclass of the model's root class, such as names under a model of
     * texts.
     */
    public Extractor exactClass() {
        return new Extractor(plan, true);
    }

    /** Walks the model's paths from every entity in the graph, which must not change during the call. */
    public Extraction extract(Graph graph) {
        return extract(TripleInput.of(requireNonNull(graph, "graph")));
    }

    /**
     * As {@link #extract(Graph)}, for files, which need not fit into the heap. Their triples may come in any order.
     *
     * @throws CrmPathException with the line and column if a file is malformed or needs a JSON-LD context that is not
     *     available
     * @throws UncheckedIOException if a file cannot be read, or the temporary folder is full
     */
    public Extraction extract(RdfFiles files) {
        return extract(Facades.unwrap(requireNonNull(files, "files")).triples());
    }

    private Extraction extract(TripleInput source) {
        StoredGraph graph = GraphNormaliser.normalisedFor(plan.model(), source);
        return new Extraction(plan, graph, EntityFinder.in(graph, plan, branches, exactClass, source.progress()));
    }
}
