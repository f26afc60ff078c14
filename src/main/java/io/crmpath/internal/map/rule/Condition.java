package io.crmpath.internal.map.rule;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.ListCell;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One line of a mapping's filter: a test of a column's text, which is empty if the column has no value. */
public record Condition(Source source, Predicate<String> test, boolean negated) {
    private static final List<String> TESTS = List.of("is", "isNot", "matches", "empty");

    public static Optional<Condition> read(YamlNode item, Problems problems) {
        Settings settings = Settings.of(item, problems);
        settings.allowOnly(Stream.concat(Stream.of("column"), TESTS.stream()).toList());
        Optional<Source> source =
                settings.required("column", "status").map(name -> Source.column(name.value(), name.position()));
        if (TESTS.stream().filter(settings::has).count() != 1) {
            problems.error(
                    Code.WRONG_SETTING,
                    item.position(),
                    "a condition has exactly one test",
                    "give one of " + MessageText.list(TESTS));
            return Optional.empty();
        }
        boolean negated = settings.has("isNot") || !settings.flag("empty").orElse(true);
        Predicate<String> test = settings.has("empty")
                ? String::isEmpty
                : settings.parsed("matches", SourceOptions::regex)
                        .<Predicate<String>>map(pattern -> text -> SourceOptions.find(pattern, text) != null)
                        .orElseGet(() -> Set.copyOf(settings.texts(settings.has("is") ? "is" : "isNot"))::contains);
        return source.map(column -> new Condition(column, test, negated));
    }

    /** A list passes a test if any of its items does. */
    public boolean holds(@Nullable Cell cell) {
        return passes(cell) != negated;
    }

    private boolean passes(@Nullable Cell cell) {
        return cell instanceof ListCell list
                ? list.items().stream().filter(Objects::nonNull).anyMatch(this::passes)
                : test.test(cell == null ? "" : cell.toString());
    }
}
