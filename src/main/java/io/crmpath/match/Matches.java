package io.crmpath.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.crmpath.internal.analyse.match.Search;
import io.crmpath.internal.analyse.match.Verdict;
import io.crmpath.internal.analyse.match.review.DecisionFile;
import io.crmpath.internal.analyse.match.review.MatchLinks;
import io.crmpath.internal.analyse.match.review.ProfilePair;
import io.crmpath.internal.analyse.match.review.ReviewPage;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.text.Words;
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
    private final List<ProfilePair> pairs;
    private final Report report;
    private final List<Path> read;

    Matches(ReferenceModel model, Search search, List<Verdict> verdicts, Report report, List<Path> read) {
        this.model = model;
        this.report = report;
        this.read = List.copyOf(read);
        this.pairs = verdicts.stream()
                .sorted(Comparator.comparingInt(Verdict::left).thenComparingInt(Verdict::right))
                .map(verdict -> ProfilePair.of(verdict, search))
                .toList();
    }

    /** In the order of the left side's records. Of duplicates, every pair of a cluster is there. */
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
     * A link from left to right for each match, by the property of the model's external URIs.
     *
     * @throws IllegalArgumentException if a record has a local id and its dataset no base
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
        } catch (IOException e) {
            throw FileFailure.writing("the output", e);
        }
    }

    /** Writes the page for review if the name ends in .html, the {@link #links} if it names an RDF syntax, and otherwise CSV. It refuses to replace a result that has a {@code no} which this one lacks. */
    public void writeTo(Path file) {
        String extension = FileNames.extension(requireNonNull(file, "file").toString());
        OutputFiles.checkDistinct(List.of(file), read);
        if (extension.equals("csv") && Files.isRegularFile(file)) {
            DecisionFile.checkKept(file, pairs);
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
        return Words.count(counts.getOrDefault(Decision.MATCH, 0L), "pair") + " matched, "
                + String.format(Locale.ROOT, "%,d", counts.getOrDefault(Decision.REVIEW, 0L)) + " for review";
    }
}
