package io.crmpath.match;

import static java.util.Objects.requireNonNull;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.input.Input;
import io.crmpath.internal.analyse.match.DatasetReader;
import io.crmpath.internal.analyse.match.DuplicateClusters;
import io.crmpath.internal.analyse.match.PairSearch;
import io.crmpath.internal.analyse.match.Profile;
import io.crmpath.internal.analyse.match.RecordLinker;
import io.crmpath.internal.analyse.match.Verdict;
import io.crmpath.internal.analyse.match.review.DecisionFile;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.base.problem.OptionalLibrary;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.model.ReferenceModel;
import io.crmpath.run.Report;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Configures and runs record linkage or deduplication. No training or tuning is needed: each field's role is derived
 * from the model. The result does not depend on the number of threads. Requires the optional dependency
 * {@code com.anyascii:anyascii}. Not thread-safe.
 *
 * <p>A run throws a {@link io.crmpath.run.ConversionException} for invalid records, as a conversion does, and a
 * {@link io.crmpath.diagnostic.CrmPathException} for an invalid decisions file.
 */
public final class Matching {
    private final ReferenceModel model;
    private Consumer<Mapper.Builder> configuration = builder -> {};
    private Consumer<Diagnostic> listener = problem -> {};
    private @Nullable Input decisions;
    private boolean oneToOne;

    private Matching(ReferenceModel model) {
        this.model = model;
    }

    /** Matches records of this model. */
    public static Matching of(ReferenceModel model) {
        return new Matching(requireNonNull(model, "model"));
    }

    /** Allows each right record at most one match. By default only left records have that limit. */
    public Matching oneToOne() {
        oneToOne = true;
        return this;
    }

    /**
     * Keeps the decisions from an earlier result, in which people have changed {@code review} to {@code match} or
     * {@code no}.
     */
    public Matching decisions(Input table) {
        decisions = requireNonNull(table, "table");
        return this;
    }

    /**
     * Configures the mappers that read the records, as in {@code configure(mapper -> mapper.onError(SKIP).threads(1))}.
     */
    public Matching configure(Consumer<Mapper.Builder> change) {
        configuration = configuration.andThen(requireNonNull(change, "change"));
        return this;
    }

    /** Sets a listener that is called for each problem in the records as it is found. */
    public Matching onProblem(Consumer<Diagnostic> problems) {
        listener = requireNonNull(problems, "problems");
        return this;
    }

    /**
     * Links each left record to the right record that describes the same entity. Put the larger or the better dataset
     * on the right.
     */
    public Matches between(Dataset left, Dataset right) {
        return run(List.of(requireNonNull(left, "left"), requireNonNull(right, "right")));
    }

    /** Finds duplicates: records of one dataset that describe the same entity. */
    public Matches duplicatesIn(Dataset records) {
        return run(List.of(requireNonNull(records, "records")));
    }

    private Matches run(List<Dataset> datasets) {
        OptionalLibrary.ANYASCII.require(model.name());
        OptionalLibrary.COMMONS_TEXT.require(model.name());
        DatasetReader reader = new DatasetReader(model, configuration);
        Report report =
                reader.read(datasets.stream().map(dataset -> dataset.input).toList(), listener);
        boolean duplicates = datasets.size() == 1;
        List<Profile> left = reader.sides.get(0);
        List<Profile> right = reader.sides.get(datasets.size() - 1);
        Map<Long, Verdict.Outcome> decided =
                decisions == null ? Map.of() : DecisionFile.read(Facades.unwrap(decisions), left, right, duplicates);
        PairSearch search = new PairSearch(reader.profiler, left, duplicates ? null : right, reader.threads);
        try {
            List<Verdict> verdicts =
                    duplicates ? DuplicateClusters.find(search, decided) : RecordLinker.find(search, decided, oneToOne);
            return new Matches(model, search, verdicts, report, reader.files);
        } catch (UnlocatedProblem contradiction) {
            throw contradiction.fatalAt(Position.of(decisions == null ? "decisions" : decisions.name()));
        }
    }
}
