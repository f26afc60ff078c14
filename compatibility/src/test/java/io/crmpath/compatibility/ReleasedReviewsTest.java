package io.crmpath.compatibility;

import static io.crmpath.compatibility.Comparison.assertSame;
import static io.crmpath.compatibility.Comparison.assertSameMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files of decisions and of proposals that a release wrote, and that a user then edited, mean the same today. */
class ReleasedReviewsTest {
    private static final String RELEASES = "io.crmpath.compatibility.Build#releasesSince020";
    private static final String TYPES = "https://example.org/types/";

    private final Build today = Build.today();

    @TempDir
    Path folder;

    /** The matcher may improve, so the decisions and the links are compared, and not its scores or reasons. */
    @ParameterizedTest
    @MethodSource(RELEASES)
    void decisionsAreKept(Build release) throws IOException {
        Path examples = release.tree().resolve("examples/matching");
        List<Object> match =
                List.of("match", "--model=person", examples.resolve("ours.csv"), examples.resolve("theirs.csv"));
        List<String> edited = overruled(release.run(match).out().lines().toList());
        Path file = Files.write(folder.resolve("decisions.csv"), edited);
        List<String> decisions = decisions(edited);
        assertThat(decisions).anyMatch(row -> row.endsWith(",match")).anyMatch(row -> row.endsWith(",no"));

        assertThat(decisions(today.run(match, "--decisions", file).out().lines().toList()))
                .containsAll(decisions);
        List<String> bases = List.of("--base=https://ours.example/", "--base=https://theirs.example/");
        assertSame(
                release,
                (build, out) -> build.run(match, "--decisions", file, bases, "-o", out.resolve("links.nt"))
                        .err());
    }

    /** Refuses each match, and of the pairs for review accepts the first of each left record. */
    private static List<String> overruled(List<String> lines) {
        List<String> edited = new ArrayList<>(lines.subList(0, 1));
        Set<String> matched = new HashSet<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", 4);
            cells[2] = cells[2].equals("review") && matched.add(cells[0]) ? "match" : "no";
            edited.add(String.join(",", cells));
        }
        return edited;
    }

    /** The columns left, right and decision of each line. */
    private static List<String> decisions(List<String> lines) {
        return lines.stream()
                .map(line -> String.join(",", List.of(line.split(",", 4)).subList(0, 3)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void proposalsServeAsALookup(Build release) throws IOException {
        Path vocabulary =
                Files.copy(release.tree().resolve("examples/vocabulary/types.ttl"), folder.resolve("types.ttl"));
        Path rows = Files.writeString(folder.resolve("periods.csv"), """
                Id,Type
                proposed,house
                chosen,era
                kept,vogue
                dropped,misc;style
                unreviewed,movment
                """);
        String proposals = release.run("match", "--vocabulary", vocabulary, "--column=Type", "--split=;", rows)
                .out();
        Files.writeString(
                folder.resolve("reviewed.csv"),
                proposals
                        .replaceFirst("(?m)^era,[^,]*,review,", "era," + TYPES + "reign,match,")
                        .replaceFirst("(?m)^(vogue,[^,]*),review,", "$1,keep,")
                        .replaceFirst("(?m)^(misc,[^,]*),review,", "$1,drop,"));
        Path mapping = Files.writeString(folder.resolve("mapping.yaml"), """
                format: 1
                model: period
                base: https://example.org/
                id: Id
                fields:
                  - type: {column: Type, split: ";", lookup: reviewed.csv, vocabulary: types.ttl, unmatched: mint}
                """);
        List<Object> arguments = List.of("--on-error=skip", "--mapping", mapping, rows);

        assertSameMap(release, arguments);
        Command.Result result = today.run("map", "--format=ntriples", arguments);
        assertThat(result.out())
                .contains(TYPES + "dynasty", TYPES + "reign", "\"vogue\"", TYPES + "style")
                .doesNotContain("misc", "unreviewed");
        assertThat(Diagnostics.printed(result.err()))
                .filteredOn(diagnostic -> diagnostic.contains(": error "))
                .containsExactly(rows + ":6, record \"unreviewed\", column \"Type\": error unreviewed-label");
    }
}
