package io.crmpath.compatibility;

import static io.crmpath.compatibility.Comparison.assertSame;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs that were compiled against a release give the same results on today's library, without being recompiled. */
class ReleasedProgramsTest {
    @TempDir
    Path classes;

    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releases")
    void theConsumer(Build release) throws IOException {
        Program program = Program.compile(release.tree().resolve("examples/consumer/src/main"), release, classes);
        Path rows = release.tree().resolve("examples/group.csv");
        assertSame(release, (build, out) -> program.run(build, "org.example.Groups", rows, out.resolve("groups.nt")));
    }

    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releasesSince020")
    void theExtensions(Build release) throws IOException {
        Program program = Program.compile(release.tree().resolve("examples/extensions/src/main"), release, classes);
        for (String name : List.of("Transforms", "FixedWidth", "Inbox")) {
            assertSameAndPrintsSame(
                    release,
                    (build, out) -> program.run(build, "org.example.extensions." + name, out.resolve(name + ".nt")));
        }
    }

    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releasesSince020")
    void rowByRowWithJoins(Build release) throws IOException {
        Program program = Program.compile(Path.of("compatibility/src/row-by-row"), release, classes);
        Path tables = release.tree().resolve("examples/relational");
        assertSameAndPrintsSame(release, (build, out) -> program.run(build, "org.example.JoinedRows", tables, out));
    }

    /** Each of these programs has a faulty record, and prints its diagnostic. */
    private static void assertSameAndPrintsSame(Build release, Comparison.Job job) throws IOException {
        Map<Build, String> printed = new HashMap<>();
        assertSame(release, (build, out) -> {
            printed.put(build, job.run(build, out));
            return printed.get(build);
        });
        assertThat(Diagnostics.printed(printed.get(release))).isNotEmpty();
        assertThat(Diagnostics.withoutWording(printed.get(Build.today())))
                .isEqualTo(Diagnostics.withoutWording(corrected(printed.get(release))));
    }

    /** 0.2.0 placed a joined value that Linked Art leaves out in the main table, which has no such column. */
    private static String corrected(String printed) {
        return printed.replaceAll("ensembles(:\\d, record \"\\d\", column \"Years\")", "memberships$1");
    }
}
