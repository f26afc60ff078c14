package io.crmpath.internal.base.option;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The values that were given for some options. Immutable. */
public final class Options {
    public static final Options NONE = new Options(Map.of());

    private final Map<Option<?>, Given> values;

    /** @param texts the strings that the values were parsed from; empty if there were none */
    private record Given(List<?> values, List<String> texts) {}

    private Options(Map<Option<?>, Given> values) {
        this.values = values;
    }

    /** Whether the option was given, even as an empty list. */
    public boolean has(Option<?> option) {
        return values.containsKey(option);
    }

    public <T> Optional<T> get(Option<T> option) {
        List<T> given = all(option);
        return given.isEmpty() ? Optional.empty() : Optional.of(given.get(0));
    }

    @SuppressWarnings("unchecked") // An option is only ever stored with values of its type.
    public <T> List<T> all(Option<T> option) {
        Given given = values.get(option);
        return given == null ? List.of() : (List<T>) given.values();
    }

    /**
     * A copy with one more option, parsed from text as in a mapping file. Throws an {@link UnlocatedProblem} if the
     * text is invalid.
     */
    public <T> Options with(Option<T> option, String... texts) {
        if (requireNonNull(texts, option.name()).length != 1 && option.form() != Option.Form.LIST) {
            throw new UnlocatedProblem(
                    Code.WRONG_SETTING,
                    quote(option.name()) + " is given " + MessageText.count(texts.length, "value"),
                    "give exactly one");
        }
        List<T> parsed = Arrays.stream(texts)
                .map(text -> option.parse(requireNonNull(text, option.name())))
                .toList();
        return new Options(Map.of(option, new Given(parsed, List.of(texts)))).withDefaults(this);
    }

    public <T> Options withValues(Option<T> option, List<T> given) {
        return new Options(Map.of(option, new Given(List.copyOf(given), List.of()))).withDefaults(this);
    }

    public Options without(Option<?> option) {
        if (!has(option)) {
            return this;
        }
        Map<Option<?>, Given> rest = new HashMap<>(values);
        rest.remove(option);
        return new Options(rest);
    }

    /** Merges two sets of values. These take precedence over {@code other}. */
    public Options withDefaults(Options other) {
        Map<Option<?>, Given> both = new HashMap<>(other.values);
        both.putAll(values);
        return new Options(both);
    }

    /** The options that were given as one text, by their names. */
    public SortedMap<String, String> asText() {
        SortedMap<String, String> texts = new TreeMap<>();
        values.forEach((option, given) -> given.texts().forEach(text -> texts.put(option.name(), text)));
        return texts;
    }
}
