package io.crmpath.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import javassist.CtConstructor;
import javassist.NotFoundException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's jar has all that each release promises. */
class ReleasedApiTest {
    /** Members that api.txt leaves out, because every record or enum has them. */
    private static final Set<String> UNLISTED = Set.of("equals", "hashCode", "toString", "values", "valueOf");

    private final Build today = Build.today();

    private ApiComparison comparison(Build release) throws NotFoundException {
        return new ApiComparison(release.library(), release.command(), today.library(), today.command());
    }

    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releases")
    void staysCompatibleInBinaryAndSource(Build release) throws NotFoundException {
        assertThat(comparison(release).breaks())
                .as("what breaks since %s", release)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releases")
    void staysPinned(Build release) throws IOException {
        List<String> pinned = today.pinnedApi();
        assertThat(release.pinnedApi())
                .isNotEmpty()
                .filteredOn(line -> !pinned.contains(line))
                .as("the lines of %s that api.txt has lost", release)
                .isEmpty();
    }

    /** A comparison that looked at too little would pass in silence. */
    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releases")
    void isWhatTheComparisonLooksAt(Build release) throws IOException, NotFoundException {
        assertThat(comparison(release).promised())
                .filteredOn(member -> !UNLISTED.contains(member.getName()))
                .map(member -> member.getDeclaringClass().getName().replace("io.crmpath.", "")
                        + (member instanceof CtConstructor ? "" : "." + member.getName()))
                .containsExactlyInAnyOrderElementsOf(release.pinnedApi().stream()
                        .map(line -> line.replaceFirst("\\(.*", "").replaceFirst(".* ", ""))
                        .toList());
    }
}
