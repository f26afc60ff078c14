package io.crmpath.extract;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.extract.EntityFinder;
import io.crmpath.internal.iri.Iris;
import io.crmpath.internal.plan.Branches;
import io.crmpath.internal.plan.Plan;
import io.crmpath.model.ReferenceModel;
import org.apache.jena.graph.Graph;

/** Reads graphs back into flat records by one model. Immutable and safe to share between threads. */
public final class Extractor {
    private final Plan plan;
    private final Branches branches = new Branches();

    private Extractor(Plan plan) {
        this.plan = plan;
    }

    /**
     * An extractor whose records map back to the same graph under this base: IRIs beneath it become local ids and labels
     * again, and all others stay IRIs.
     */
    public static Extractor of(ReferenceModel model, String base) {
        requireNonNull(model, "model");
        requireNonNull(base, "base");
        return new Extractor(new Plan(model, new Iris(base, model.prefixes())));
    }

    /** An extractor that leaves every IRI as it is, for counting or for other people's data. */
    public static Extractor of(ReferenceModel model) {
        return of(model, EntityFinder.NO_BASE);
    }

    /** Walks the model's paths from every entity in the graph, which must not change meanwhile. */
    public Extraction extract(Graph graph) {
        requireNonNull(graph, "graph");
        return new Extraction(plan, graph, new EntityFinder(plan, branches, graph));
    }
}
