package io.crmpath.diagnostic;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.cli.Run;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.run.ConversionException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Provokes every code, through the command and through Java, and checks that each hint speaks to its reader. */
class EveryCodeTest {
    /** The groups are the severity with the code, and the hint. */
    private static final Pattern PRINTED =
            Pattern.compile("(?m)(?:^|: )((?:error|warning|notice) [a-z\\d.-]+): .*(?:\\R  hint: (.*))?");

    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])(--[a-z]|-o\\b)");
    private static final Pattern JAVA_METHOD = Pattern.compile("\\b[A-Z][a-z]+[A-Za-z]*\\.[a-z]|\\w\\(\\)");

    @TempDir
    Path folder;

    static List<CodeCase> cases() throws IOException {
        return CodeCase.all();
    }

    static Stream<CodeCase> casesForJava() throws IOException {
        return cases().stream().filter(example -> !example.isForCommandOnly());
    }

    static Stream<String> javaOnlyCases() {
        return JavaOnlyCases.ALL.keySet().stream().sorted();
    }

    @Test
    void everyCodeHasACase() throws IOException {
        Set<String> provoked = Stream.concat(
                        cases().stream().flatMap(example -> example.expected().stream()), javaOnlyCases())
                .map(expected -> expected.substring(expected.indexOf(' ') + 1))
                .collect(toSet());
        assertThat(Arrays.stream(Code.values()).map(Code::toString))
                .as("each code needs a case in src/test/resources/codes")
                .containsExactlyInAnyOrderElementsOf(provoked);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void throughTheCommand(CodeCase example) throws IOException {
        Run run = Run.of(example.prepare(folder).stream().collect(joining("' '", "'", "'")));
        List<MatchResult> printed = PRINTED.matcher(run.err()).results().toList();
        assertThat(printed)
                .as("%s printed %s", example, run.err())
                .extracting(found -> found.group(1))
                .containsExactlyInAnyOrderElementsOf(example.expected());
        assertThat(printed)
                .allSatisfy(found -> assertThat(found.group(2)).isNotBlank().doesNotContainPattern(JAVA_METHOD));
        assertThat(run.status() != 0)
                .as("whether %s fails", example)
                .isEqualTo(example.expected().stream().anyMatch(expected -> expected.startsWith("error")));
    }

    @ParameterizedTest
    @MethodSource("casesForJava")
    void throughJava(CodeCase example) throws Exception {
        assertGives(new JavaCall(example.prepare(folder))::run, example.expected());
    }

    @ParameterizedTest
    @MethodSource("javaOnlyCases")
    void throughJavaOnly(String expected) throws Exception {
        assertGives(JavaOnlyCases.ALL.get(expected), List.of(expected));
    }

    private static void assertGives(Callable<List<Diagnostic>> call, List<String> expected) throws Exception {
        List<Diagnostic> found = diagnosticsOf(call);
        assertThat(found)
                .as("%s", found)
                .extracting(problem -> problem.severity() + " " + problem.code())
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(found)
                .allSatisfy(problem -> assertThat(problem.hint()).isNotBlank().doesNotContainPattern(FLAG));
    }

    private static List<Diagnostic> diagnosticsOf(Callable<List<Diagnostic>> call) throws Exception {
        try {
            return call.call();
        } catch (ConversionException e) {
            return e.report().problems();
        } catch (CrmPathException e) {
            return e.diagnostics();
        } catch (UnlocatedProblem e) {
            return List.of(e.at(Position.of("argument")));
        }
    }
}
