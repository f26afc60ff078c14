package io.crmpath.cli;

import static io.crmpath.testing.Fixtures.list;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.diff.Diff;
import io.crmpath.extract.RdfFiles;
import io.crmpath.importer.Importer;
import io.crmpath.input.Input;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.match.Dataset;
import io.crmpath.run.Conversion;
import io.crmpath.testing.Fixtures;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Each remedy names a method that exists, and becomes a flag that exists. */
class RemedyTest {
    private static final Map<String, Class<?>> TYPES = Map.of(
            "Input",
            Input.class,
            "Conversion",
            Conversion.class,
            "Mapper.Builder",
            Mapper.Builder.class,
            "Importer",
            Importer.class,
            "Diff",
            Diff.class,
            "Dataset",
            Dataset.class,
            "RdfFiles",
            RdfFiles.class);

    /** The groups are the class, the method, and the argument if that is a constant. */
    private static final Pattern CALL =
            Pattern.compile("call ((?:[A-Z]\\w+\\.)*[A-Z]\\w+)\\.([a-z]\\w*)(?:\\((?:([A-Z_\\d]+)|[^)]*)\\))?");

    private static final List<MatchResult> CALLS = Arrays.stream(Remedy.values())
            .flatMap(remedy -> CALL.matcher(remedy.toString()).results())
            .toList();

    /** The command reads only files on disk, so it never meets the hint about a FileSource. */
    @Test
    void noHintSpellsACallOfItsOwn() {
        assertThat(list(Path.of("src/main/java"), ".java"))
                .filteredOn(source -> CALL.matcher(Fixtures.read(source)).find())
                .map(source -> source.getFileName().toString())
                .containsExactlyInAnyOrder("Remedy.java", "GivenFile.java");
    }

    @Test
    void theMethodExistsAndTakesTheConstant() {
        assertThat(CALLS).hasSizeGreaterThan(10).allSatisfy(call -> {
            assertThat(TYPES).containsKey(call.group(1));
            assertThat(TYPES.get(call.group(1)).getMethods())
                    .as(call.group())
                    .anyMatch(method -> method.getName().equals(call.group(2))
                            && (call.group(3) == null || takes(method, call.group(3))));
        });
    }

    @Test
    void theFlagExistsAndTakesTheValue() {
        String map = Run.of("map --help").result();
        Map<String, String> others = Map.of(
                "Importer",
                Run.of("import --help").result(),
                "Diff",
                Run.of("diff --help").result(),
                "Dataset",
                Run.of("match --help").result(),
                "RdfFiles",
                Run.of("extract --help").result());
        assertThat(CALLS).isNotEmpty().allSatisfy(call -> {
            String hint = Remedy.forCommand(call.group());
            assertThat(hint).matches("pass --[a-z-]+( \\S+)?");
            String[] words = hint.split(" ", -1);
            String value = words.length == 2 || words[2].equals("''")
                    ? ""
                    : "(?:(?! --).)*[ |=]" + Pattern.quote(words[2]) + "[,.|\\s]";
            assertThat(others.getOrDefault(call.group(1), map))
                    .as(hint)
                    .containsPattern("(?s) " + words[1] + "=" + value);
        });
    }

    private static boolean takes(Method method, String constant) {
        return Arrays.stream(method.getParameterTypes())
                .flatMap(type -> Arrays.stream(type.getFields()))
                .anyMatch(field -> field.getName().equals(constant));
    }
}
