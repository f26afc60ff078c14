package io.crmpath.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every diagnostic code of a release is still a code. Those of 0.1.0, which had no enum, are listed in 0.2.0. */
class ReleasedCodesTest {
    private static final String RELEASES = "io.crmpath.compatibility.Build#releasesSince020";

    private final Build today = Build.today();

    @ParameterizedTest
    @MethodSource(RELEASES)
    void keepTheirTexts(Build release) throws ClassNotFoundException {
        Map<String, String> now = textsByConstant(today);
        assertThat(textsByConstant(release).entrySet())
                .isNotEmpty()
                .filteredOn(code -> !code.getValue().equals(now.get(code.getKey())))
                .as("the codes of %s that are lost or changed", release)
                .isEmpty();
    }

    /** The library's own tests check released-codes.txt, so they find a lost code without building a release. */
    @ParameterizedTest
    @MethodSource(RELEASES)
    void arePinned(Build release) throws ClassNotFoundException, IOException {
        List<String> pinned = pinned(today);
        assertThat(Stream.concat(pinned(release).stream(), textsByConstant(release).values().stream()))
                .filteredOn(code -> !pinned.contains(code))
                .as("the codes of %s that released-codes.txt lacks", release)
                .isEmpty();
    }

    private static List<String> pinned(Build build) throws IOException {
        return Files.readAllLines(build.tree().resolve("src/test/resources/released-codes.txt"));
    }

    private static Map<String, String> textsByConstant(Build build) throws ClassNotFoundException {
        Class<?> code = Jars.loader(build.command()).loadClass("io.crmpath.diagnostic.Code");
        return Arrays.stream(code.getEnumConstants())
                .collect(Collectors.toMap(constant -> ((Enum<?>) constant).name(), Object::toString));
    }
}
