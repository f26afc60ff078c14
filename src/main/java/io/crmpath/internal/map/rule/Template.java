package io.crmpath.internal.map.rule;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.InvisibleChars;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.iri.IriSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Text with columns in braces, such as {@code http://www.wikidata.org/entity/{Wikidata}}.
 *
 * @param texts the literal text before, between and after the columns
 */
public record Template(List<String> texts, List<String> columns) {
    private static final Pattern PART = Pattern.compile("\\{\\{|}}|\\{([^{}]+)}|[^{}]+");

    public static Template parse(String template) {
        List<String> texts = new ArrayList<>();
        List<String> columns = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Matcher part = PART.matcher(template);
        for (int at = 0; at < template.length(); at = part.end()) {
            if (!part.region(at, template.length()).lookingAt()) {
                throw Settings.invalidValue(
                        "template", template, "close each {column}; write {{ and }} for the braces themselves");
            }
            if (part.group(1) == null) {
                text.append(
                        part.group().equals("{{") || part.group().equals("}}")
                                ? part.group().substring(1)
                                : part.group());
            } else {
                texts.add(text.toString());
                columns.add(part.group(1).strip());
                text.setLength(0);
            }
        }
        if (columns.isEmpty()) {
            throw Settings.invalidValue("template", template, "name a column in braces, or use `value` for a constant");
        }
        texts.add(text.toString());
        return new Template(List.copyOf(texts), List.copyOf(columns));
    }

    /** Fills in the cells. Lists give a list, pairing by position; an absent cell gives nothing. */
    public @Nullable Object fill(List<@Nullable Object> cells) {
        if (cells.contains(null)) {
            return null;
        }
        Set<Integer> lengths = cells.stream()
                .flatMap(cell ->
                        cell instanceof List<?> list && list.size() > 1 ? Stream.of(list.size()) : Stream.empty())
                .collect(Collectors.toSet());
        if (lengths.size() > 1) {
            throw new UnlocatedProblem(
                    Code.UNEQUAL_LISTS,
                    "the template's columns hold lists of unequal length: " + Cells.quoted(cells),
                    "give each list the same number of items");
        }
        if (cells.stream().noneMatch(List.class::isInstance)) {
            return join(cells);
        }
        List<@Nullable Object> filled = new ArrayList<>();
        for (int i = 0; i < lengths.stream().findFirst().orElse(1); i++) {
            List<@Nullable Object> items = new ArrayList<>();
            for (Object cell : cells) {
                items.add(cell instanceof List<?> list ? list.get(Math.min(i, list.size() - 1)) : cell);
            }
            filled.add(fill(items));
        }
        return filled;
    }

    private Object join(List<@Nullable Object> cells) {
        boolean iri = IriSyntax.isAbsolute(texts.get(0) + "x");
        StringBuilder text = new StringBuilder(texts.get(0));
        for (int i = 0; i < cells.size(); i++) {
            String value = Cells.text(requireNonNull(cells.get(i)));
            text.append(iri ? IriSyntax.encodeInPath(InvisibleChars.strip(value)) : value)
                    .append(texts.get(i + 1));
        }
        return iri ? text.toString() : Cells.derived(text.toString(), cells);
    }
}
