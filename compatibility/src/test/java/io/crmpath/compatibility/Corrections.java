package io.crmpath.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Allows for the wrong results of 0.1.0 that docs/upgrading.md lists. Later releases get no allowance. */
final class Corrections {
    private Corrections() {}

    static boolean applyTo(Build release) {
        return !release.isAtLeast("0.2.0");
    }

    static Stream<Build> releases() {
        return Build.releases().filter(Corrections::applyTo);
    }

    /**
     * What a release must read to give the result that today's build gives for the file itself. One nationality of the NGA
     * begins with a zero-width character, of which 0.1.0 made a concept of its own.
     */
    static Path input(Build release, Path file, Path folder) throws IOException {
        return applyTo(release) && file.endsWith("constituents.corporate.csv")
                ? Files.writeString(
                        folder.resolve("corrected.csv"), Files.readString(file).replace(",\u206E", ","))
                : file;
    }

    /** The range in a form that the release read correctly: 0.1.0 reversed the sign for less before an age. */
    static String dateRange(Build release, String range) {
        return applyTo(release) && range.endsWith(" BP") ? range.replace("<", "before ") : range;
    }
}
