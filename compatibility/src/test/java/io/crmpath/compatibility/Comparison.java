package io.crmpath.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Gives one job to a release and to today's build, and compares their {@link Outputs}. */
final class Comparison {
    interface Job {
        /** Writes files into {@code out}, and returns the messages. The parent of {@code out} is the job's own too. */
        String run(Build build, Path out) throws IOException;
    }

    interface Changes {
        List<String> between(Outputs then, Outputs now) throws IOException;
    }

    private Comparison() {}

    /** With {@code -Dbytes}, the newest release must give the same bytes and diagnostics, not only the same statements. */
    static boolean demandsBytes(Build release) {
        return Boolean.getBoolean("bytes") && release.equals(Build.newestRelease());
    }

    static void assertSame(Build release, Job job) throws IOException {
        assertSame(release, job, demandsBytes(release) ? Outputs::byteChangesIn : Outputs::statementChangesIn);
    }

    /** The outputs are kept only if they differ. */
    static void assertSame(Build release, Job job, Changes changes) throws IOException {
        Path folder = Files.createTempDirectory(
                Files.createDirectories(Build.today().jars().resolveSibling("outputs")), null);
        Outputs then = run(job, release, folder);
        Outputs now = run(job, Build.today(), folder);
        assertThat(changes.between(then, now).stream().limit(20))
                .as("what has changed since %s, in %s", release, folder)
                .isEmpty();
        Folders.delete(folder);
    }

    /** Compares what {@code crmpath map} writes with these arguments, in the formats that are needed. */
    static void assertSameMap(Build release, Object... arguments) throws IOException {
        assertSame(release, (build, out) -> map(build, out, Formats.needed(release), arguments));
    }

    /** A {@link Job} that runs {@code crmpath map} once for each format. */
    static String map(Build build, Path out, List<String> formats, Object... arguments) {
        StringBuilder messages = new StringBuilder();
        for (String format : formats) {
            List<Object> files = List.of(
                    "-o", out.resolve(Formats.fileName(format)), "--report", out.resolve("report." + format + ".json"));
            messages.append(build.run("map", "--format", format, files, List.of(arguments))
                    .err());
        }
        return messages.toString();
    }

    private static Outputs run(Job job, Build build, Path folder) throws IOException {
        Path out = Files.createDirectories(folder.resolve(build.toString()).resolve("out"));
        return new Outputs(out, job.run(build, out));
    }
}
