package io.crmpath.internal.base.option;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The options that can be given in one place, such as under a mapping's {@code input}. A set is filled during static
 * initialisation of the class that declares it.
 */
public final class OptionSet {
    private final Map<String, Option<?>> byName = new LinkedHashMap<>();

    /** A set that starts with the options of others. */
    public OptionSet(OptionSet... included) {
        for (OptionSet other : included) {
            byName.putAll(other.byName);
        }
    }

    public <T> Option<T> declare(Option<T> option) {
        byName.put(option.name(), option);
        return option;
    }

    public List<Option<?>> options() {
        return List.copyOf(byName.values());
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    /** The given values of each option in this set, in declaration order. */
    public List<List<?>> valuesIn(Options given) {
        List<List<?>> values = new ArrayList<>(byName.size());
        byName.values().forEach(option -> values.add(given.all(option)));
        return values;
    }

    /** Returns the option of this name, or throws an {@link UnlocatedProblem} that suggests one. */
    public Option<?> named(String name) {
        Option<?> option = byName.get(name);
        if (option == null) {
            throw new UnlocatedProblem(
                    Code.UNKNOWN_SETTING, quote(name) + " is not a setting here", Spelling.hint(name, names()));
        }
        return option;
    }

    /** Reads this set's options from a section of a mapping file. */
    public Options read(Settings settings) {
        Options given = Options.NONE;
        for (Option<?> option : byName.values()) {
            given = settings.has(option.name()) ? read(option, settings, given) : given;
        }
        return given;
    }

    /** In a list, {@code null} is read as ordinary text, because it is a common marker for a missing value. */
    private static <T> Options read(Option<T> option, Settings settings, Options given) {
        List<YamlNode.Text> texts = option.form() == Option.Form.LIST
                ? settings.scalars(option.name())
                : settings.scalar(option.name()).stream().toList();
        return given.withValues(
                option,
                texts.stream()
                        .flatMap(text -> settings.parse(text, value -> option.parse(text.typed())).stream())
                        .toList());
    }
}
