package io.crmpath.internal.map.usage;

import static io.crmpath.internal.base.text.MessageText.quote;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.read.ColumnName;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Builds the diagnostics for a column that the mapping reads and no row has. Thread-safe. */
final class AbsentColumns {
    private static final int CACHE_SIZE = 1_000;

    private static final Pattern NUMBER_OR_CODE = Pattern.compile(
            "\\d+|(?<=\\P{L})\\p{L}{1,3}(?!\\p{L})|^\\p{L}{1,3}(?=\\P{L})|(?<=\\p{Ll})\\p{Lu}\\p{L}{0,2}$");

    private final ExpectedColumns expected;

    /** Cached, since records that are checked one by one repeat the same query, and comparing spellings is slow. */
    private final Cache<Absence, Diagnostic> cache = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(CACHE_SIZE)
            .build();

    /** A column that was not found, and the unused ones that were found in its place. */
    record Absence(String column, Set<String> others) {}

    AbsentColumns(ExpectedColumns expected) {
        this.expected = expected;
    }

    /** An error if the column is a typo for one of the unused columns, and otherwise a warning. */
    Diagnostic diagnose(Absence absence, Position input) {
        return cache.get(absence, this::diagnose).at(input.inColumn(absence.column()));
    }

    private Diagnostic diagnose(Absence absence) {
        String name = absence.column();
        UnlocatedProblem unknown = unknown(name, absence.others());
        boolean misspelt = absence.others().stream()
                .anyMatch(other -> isTypo(
                        expected.steps(name), ColumnName.parse(other).pointer().steps()));
        return (misspelt ? unknown.at(Position.of("")) : unknown.asWarningAt(Position.of(""))).about(name);
    }

    UnlocatedProblem unknown(String name, Collection<String> others) {
        return UnlocatedProblem.warning(
                Code.UNKNOWN_COLUMN,
                expected.position(name) + " asks for " + quote(name) + ", which the input does not have",
                Spelling.hint(
                        name,
                        others,
                        others.isEmpty()
                                ? "remove it from the mapping, unless other inputs have it"
                                : "it has "
                                        + MessageText.list(others.stream()
                                                .map(MessageText::quote)
                                                .toList())));
    }

    static Diagnostic unused(String reader, List<String> names, Position position) {
        return Diagnostic.notice(
                        Code.UNUSED_COLUMNS,
                        position,
                        reader + " does not use " + MessageText.list(names),
                        "add under `fields` whatever should be published")
                .about(String.join("\n", names));
    }

    /** Pointers share most of their text, so only the step in which two differ is compared. */
    private static boolean isTypo(List<String> wanted, List<String> found) {
        return IntStream.range(0, Math.min(wanted.size(), found.size()))
                .filter(i -> !wanted.get(i).equals(found.get(i)))
                .anyMatch(i -> isTypo(wanted.get(i), found.get(i)));
    }

    static boolean isTypo(String wanted, String found) {
        return Spelling.isTypo(wanted, found) && !areSiblings(wanted, found);
    }

    /**
     * Whether two names differ in a number or a short code, as {@code line1} and {@code line2} or {@code name_fr} and
     * {@code name_fi} do.
     */
    private static boolean areSiblings(String one, String other) {
        UnaryOperator<String> stem =
                name -> Spelling.fold(NUMBER_OR_CODE.matcher(name).replaceAll(""));
        return !Spelling.fold(one).equals(Spelling.fold(other))
                && stem.apply(one).equals(stem.apply(other));
    }
}
