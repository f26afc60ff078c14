package io.crmpath.extract;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.extract.EntityFinder;
import io.crmpath.internal.extract.GraphDialect;
import io.crmpath.internal.iri.Iris;
import io.crmpath.internal.plan.Branches;
import io.crmpath.internal.plan.Plan;
import io.crmpath.model.ReferenceModel;
import org.apache.jena.graph.Graph;

/** Reads graphs back into flat records by one model. Immutable and safe to share between threads. */
public final class Extractor {
    private final Plan plan;
    private final Branches branches = new Branches();

    private final boolean exactClass;

    private Extractor(Plan plan, boolean exactClass) {
        this.plan = plan;
        this.exactClass = exactClass;
    }

    /**
     * An extractor whose records map back to the same graph under this base: IRIs beneath it become local ids and labels
     * again, and all others stay IRIs.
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

    /** An extractor for which a node is no entity if it has only a class beneath the model's, such as a name under a model of texts. */
    public Extractor exactClass() {
        return new Extractor(plan, true);
    }

    /** Walks the model's paths from every entity in the graph, which must not change meanwhile. */
    public Extraction extract(Graph graph) {
        Graph own = GraphDialect.inTermsOf(plan.model(), requireNonNull(graph, "graph"));
        return new Extraction(plan, own, new EntityFinder(plan, branches, own, exactClass));
    }
}
