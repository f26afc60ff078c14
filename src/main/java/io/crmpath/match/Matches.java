package io.crmpath.match;

import static io.crmpath.internal.text.Words.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.file.FileNames;
import io.crmpath.internal.file.OutputFiles;
import io.crmpath.internal.match.Profile;
import io.crmpath.internal.match.Roles;
import io.crmpath.internal.match.Search;
import io.crmpath.internal.match.Verdict;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.problem.FileFailure;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.text.Words;
import io.crmpath.model.MatchRole;
import io.crmpath.model.ReferenceModel;
import io.crmpath.run.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFLanguages;

/** The pairs that a {@link Matching} has found. Immutable. */
public final class Matches {
    /**
     * Two records that are, or may be, one entity.
     *
     * @param left the id of one, as it was given
     * @param right the id of the other
     * @param decision what is decided
     * @param score from 0 to 1, by the evidence of these two records alone
     * @param reasons what speaks for and against it
     */
    public record Pair(String left, String right, Decision decision, double score, List<String> reasons) {
        public Pair {
            requireNonNull(left, "left");
            requireNonNull(right, "right");
            requireNonNull(decision, "decision");
            reasons = List.copyOf(requireNonNull(reasons, "reasons"));
        }
    }

    private final ReferenceModel model;
    private final List<PairOfProfiles> pairs;
    private final Report report;
    private final List<Path> read;

    Matches(ReferenceModel model, Search search, List<Verdict> verdicts, Report report, List<Path> read) {
        this.model = model;
        this.report = report;
        this.read = List.copyOf(read);
        this.pairs = verdicts.stream()
                .sorted(Comparator.comparingInt(Verdict::left).thenComparingInt(Verdict::right))
                .map(verdict -> PairOfProfiles.of(verdict, search))
                .toList();
    }

    /** In the order of the left side's records. Of duplicates, every pair of a cluster is there. */
    public List<Pair> pairs() {
        return pairs.stream().map(PairOfProfiles::pair).toList();
    }

    /** The counts and problems of reading the records. */
    public Report report() {
        return report;
    }

    /**
     * A link from left to right for each match, by the property of the model's external URIs.
     *
     * @throws IllegalArgumentException if a record has a local id and its dataset no base
     */
    public Graph links() {
        Plan plan = Plan.withoutBase(model);
        Node property = plan.slots().byKey().values().stream()
                .filter(slot -> slot.path().size() == 1 && Roles.of(slot, plan) == MatchRole.URI)
                .findFirst()
                .map(slot -> slot.last().predicate())
                .orElse(NodeFactory.createURI(Namespaces.KNOWN.get("la") + "equivalent"));
        Graph links = GraphMemFactory.createDefaultGraphSameTerm();
        pairs.stream()
                .filter(both -> both.pair().decision() == Decision.MATCH)
                .forEach(both -> links.add(iri(both.left()), property, iri(both.right())));
        return links;
    }

    private static Node iri(Profile record) {
        if (record.iri().isEmpty()) {
            throw new UnlocatedProblem(
                    Code.MISSING_BASE,
                    "a link needs IRIs, and " + quote(record.id()) + " is a local id",
                    "for each dataset that has such ids, call Dataset.base");
        }
        return NodeFactory.createURI(record.iri());
    }

    /** Writes CSV with the columns left, right, decision, score and reasons. The stream is left open. */
    public void writeCsv(OutputStream out) {
        requireNonNull(out, "out");
        try {
            out.write(PairOfProfiles.HEADER.getBytes(UTF_8));
            for (PairOfProfiles both : pairs) {
                out.write(both.csv(both.pair().decision()).getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw FileFailure.writing("the output", e);
        }
    }

    /** Writes the page for review if the name ends in .html, the {@link #links} if it names an RDF syntax, and otherwise CSV. It refuses to replace a result that has a {@code no} which this one lacks. */
    public void writeTo(Path file) {
        String extension = FileNames.extension(requireNonNull(file, "file").toString());
        OutputFiles.checkDistinct(List.of(file), read);
        if (extension.equals("csv") && Files.isRegularFile(file)) {
            DecisionFile.checkKept(file, pairs());
        }
        try (OutputFiles files = new OutputFiles(false)) {
            OutputStream out = files.file(file).stream();
            if (extension.matches("html?")) {
                out.write(ReviewPage.of(pairs).getBytes(UTF_8));
            } else if (extension.matches("ttl|nt|nq|trig|rdf|jsonld")) {
                RDFDataMgr.write(out, links(), RDFLanguages.fileExtToLang(extension));
            } else {
                writeCsv(out);
            }
            files.commit();
        } catch (IOException e) {
            throw FileFailure.writing(FileNames.of(file), e);
        }
    }

    @Override
    public String toString() {
        Map<Decision, Long> counts =
                pairs.stream().collect(Collectors.groupingBy(both -> both.pair().decision(), Collectors.counting()));
        return Words.count(counts.getOrDefault(Decision.MATCH, 0L), "pair") + " matched, "
                + String.format(Locale.ROOT, "%,d", counts.getOrDefault(Decision.REVIEW, 0L)) + " for review";
    }
}
