package io.crmpath.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.crmpath.internal.analyse.match.PairSearch;
import io.crmpath.internal.analyse.match.Verdict;
import io.crmpath.internal.analyse.match.review.DecisionFile;
import io.crmpath.internal.analyse.match.review.MatchLinks;
import io.crmpath.internal.analyse.match.review.ProfilePair;
import io.crmpath.internal.analyse.match.review.ReviewPage;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.base.io.UserStreams;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.text.MessageText;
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
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFLanguages;

/** The pairs that a {@link Matching} has found. Immutable. */
public final class Matches {
    /**
     * Two records that are, or may be, one entity.
     *
     * @param left the id of the left record, as it was given
     * @param right the id of the right record
     * @param decision whether the records match
     * @param score from 0 to 1, by the evidence of these two records alone
     * @param reasons the evidence for and against a match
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
    private final List<ProfilePair> pairs;
    private final Report report;
    private final List<Path> inputFiles;

    Matches(ReferenceModel model, PairSearch search, List<Verdict> verdicts, Report report, List<Path> inputFiles) {
        this.model = model;
        this.report = report;
        this.inputFiles = List.copyOf(inputFiles);
        this.pairs = verdicts.stream()
                .sorted(Comparator.comparingInt(Verdict::left).thenComparingInt(Verdict::right))
                .map(verdict -> ProfilePair.of(verdict, search))
                .toList();
    }

    /**
     * The pairs, in the order of the left dataset's records. For duplicates, every pair within a cluster is included.
     */
    public List<Pair> pairs() {
        return pairs.stream()
                .map(pair ->
                        new Pair(pair.left().id(), pair.right().id(), decision(pair), pair.score(), pair.reasons()))
                .toList();
    }

    private static Decision decision(ProfilePair pair) {
        return Decision.valueOf(pair.outcome().name());
    }

    /** The counts and problems of reading the records. */
    public Report report() {
        return report;
    }

    /**
     * A link from left to right for each match, using the property that the model has for external URIs.
     *
     * @throws IllegalArgumentException if a record has a local id and its dataset has no base
     */
    public Graph links() {
        return MatchLinks.of(model, pairs);
    }

    /** Writes CSV with the columns left, right, decision, score and reasons. The stream is left open. */
    public void writeCsv(OutputStream out) {
        requireNonNull(out, "out");
        try {
            out.write(ProfilePair.HEADER.getBytes(UTF_8));
            for (ProfilePair pair : pairs) {
                out.write(pair.csv(pair.outcome()).getBytes(UTF_8));
            }
            UserStreams.flush(out);
        } catch (IOException e) {
            throw FileFailure.writing("the output", e);
        }
    }

    /**
     * Writes the review page if the name ends in .html, the {@link #links} if it has an RDF extension, and otherwise
     * CSV. An existing CSV file is not overwritten if that would lose one of its {@code no} decisions.
     */
    public void writeTo(Path file) {
        String extension = FileNames.extension(requireNonNull(file, "file").toString());
        OutputFiles.checkDistinct(List.of(file), inputFiles);
        if (extension.equals("csv") && Files.isRegularFile(file)) {
            DecisionFile.checkNoDecisionLost(file, pairs);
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
                pairs.stream().collect(Collectors.groupingBy(Matches::decision, Collectors.counting()));
        return MessageText.count(counts.getOrDefault(Decision.MATCH, 0L), "pair") + " matched, "
                + String.format(Locale.ROOT, "%,d", counts.getOrDefault(Decision.REVIEW, 0L)) + " for review";
    }
}
