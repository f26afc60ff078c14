package io.crmpath.internal.base.problem;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds and lists the {@link Code}s, and formats their texts for a terminal. */
public final class CodeCatalog {
    /** Up to 100 characters that end at a space, or else one longer word. */
    private static final Pattern LINE = Pattern.compile("\\S.{0,99}(?= |$)|\\S+");

    private CodeCatalog() {}

    public static List<String> names() {
        return Arrays.stream(Code.values()).map(Code::toString).toList();
    }

    /** The codes under the titles of their topics, both in the order of {@link Code}. */
    public static Map<String, List<Code>> byTopic() {
        return Arrays.stream(Code.values())
                .collect(Collectors.groupingBy(Code::topic, LinkedHashMap::new, Collectors.toList()));
    }

    /**
     * Returns the code of this name, ignoring case and punctuation, or throws an {@link UnlocatedProblem} that suggests
     * one.
     */
    public static Code named(String name) {
        return Arrays.stream(Code.values())
                .filter(code -> Spelling.fold(code.toString()).equals(Spelling.fold(name)))
                .findFirst()
                .orElseThrow(() -> new UnlocatedProblem(
                        Code.WRONG_USAGE,
                        quote(name) + " is not a code",
                        Spelling.hint(name, names(), "`crmpath explain` lists them all")));
    }

    /** The lines that say what a code means and what to do. */
    public static List<String> explanation(Code code) {
        List<String> lines = new ArrayList<>(List.of(code.toString()));
        for (String paragraph : List.of(code.meaning(), "What to do: " + code.remedy())) {
            lines.add("");
            LINE.matcher(paragraph).results().forEach(line -> lines.add(line.group()));
        }
        return lines;
    }

    /** A line for each code, with the first sentence of its meaning, under a line for each topic. */
    public static List<String> overview() {
        int width = names().stream().mapToInt(String::length).max().orElseThrow();
        List<String> lines = new ArrayList<>();
        byTopic().forEach((topic, codes) -> {
            lines.addAll(lines.isEmpty() ? List.of(topic) : List.of("", topic));
            for (Code code : codes) {
                String padding = " ".repeat(width - code.toString().length() + 2);
                lines.add("  " + code + padding + code.meaning().split("(?<=\\.) (?=[A-Z`]|crmpath)", 2)[0]);
            }
        });
        return lines;
    }
}
