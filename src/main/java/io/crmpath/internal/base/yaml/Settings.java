package io.crmpath.internal.base.yaml;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.base.text.Spelling;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;

/** Typed access to a group of settings. An invalid setting is reported and then treated as absent. */
public final class Settings {
    private final Map<String, YamlNode.Member> members;
    private final Position position;
    private final Problems problems;

    private Settings(Map<String, YamlNode.Member> members, Position position, Problems problems) {
        this.members = members;
        this.position = position;
        this.problems = problems;
    }

    public static Settings of(YamlNode item, Problems problems) {
        if (item instanceof YamlNode.Members found) {
            return new Settings(found.members(), item.position(), problems);
        }
        if (!isNull(item)) {
            problems.error(
                    Code.WRONG_SETTING, item.position(), "settings are expected here", "write them as `name: value`");
        }
        return new Settings(Map.of(), item.position(), problems);
    }

    /** Reports every setting that is not among these. */
    public void allowOnly(List<String> names) {
        for (YamlNode.Member member : members.values()) {
            if (!names.contains(member.name())) {
                problems.error(
                        Code.UNKNOWN_SETTING,
                        member.position(),
                        quote(member.name()) + " is not a setting here",
                        Spelling.hint(member.name(), names));
            }
        }
    }

    /** Rejects a file from a later release, whose settings might be misread. */
    public void requireFormat(int supported) {
        Optional<YamlNode.Text> format =
                scalar("format").filter(given -> !given.value().equals(Integer.toString(supported)));
        if (format.isPresent()) {
            throw new CrmPathException(Diagnostic.error(
                    Code.UNKNOWN_FORMAT,
                    format.get().position(),
                    "this release does not know format " + quote(format.get().value()),
                    "write `format: " + supported + "`, or use a later release of crmpath"));
        }
    }

    public Position position() {
        return position;
    }

    /** The position of a setting's value, or of the group if the setting is absent. */
    public Position position(String name) {
        return item(name).map(YamlNode::position).orElse(position);
    }

    public Collection<YamlNode.Member> members() {
        return members.values();
    }

    public boolean has(String name) {
        return item(name).isPresent();
    }

    public Optional<YamlNode> item(String name) {
        return Optional.ofNullable(members.get(name))
                .map(YamlNode.Member::value)
                .filter(item -> !isNull(item));
    }

    public Optional<YamlNode.Text> scalar(String name) {
        return item(name).flatMap(item -> asText(name, item));
    }

    public Optional<String> text(String name) {
        return scalar(name).map(YamlNode.Text::value);
    }

    /**
     * A required setting. If a misspelling of its name has already been reported, it is not also reported as missing.
     */
    public Optional<YamlNode.Text> required(String name, String example) {
        if (!has(name)
                && (members.containsKey(name)
                        || Spelling.closest(name, members.keySet()).isEmpty()
                        || problems.errorCount() == 0)) {
            problems.error(
                    Code.MISSING_SETTING,
                    position,
                    quote(name) + " is missing",
                    "add it, as in `" + name + ": " + example + "`");
        }
        return scalar(name);
    }

    /** A list; a single item counts as a list of one. */
    public List<YamlNode> items(String name) {
        return item(name)
                .map(item -> item instanceof YamlNode.Sequence list ? list.items() : List.of(item))
                .orElse(List.of());
    }

    public List<YamlNode.Text> scalars(String name) {
        return items(name).stream().flatMap(item -> asText(name, item).stream()).toList();
    }

    public List<String> texts(String name) {
        return scalars(name).stream().map(YamlNode.Text::value).toList();
    }

    public Settings group(String name) {
        return item(name).map(item -> of(item, problems)).orElseGet(() -> new Settings(Map.of(), position, problems));
    }

    /** A group whose names are user-defined and whose values are all text. */
    public Map<String, String> table(String name) {
        Map<String, String> table = new LinkedHashMap<>();
        for (YamlNode.Member member : group(name).members()) {
            asText(member.name(), member.value()).ifPresent(text -> table.put(member.name(), text.value()));
        }
        return table;
    }

    public Optional<Boolean> flag(String name) {
        return oneOf(name, Map.of("true", true, "false", false));
    }

    public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
        Map<String, E> choices = new HashMap<>();
        EnumSet.allOf(type).forEach(choice -> choices.put(Slug.of(choice.name(), "-"), choice));
        return oneOf(name, choices);
    }

    private <T> Optional<T> oneOf(String name, Map<String, T> choices) {
        return parsed(name, text -> choose(name, text, choices));
    }

    /**
     * Returns the choice with this name, ignoring case, or throws an {@link UnlocatedProblem} that lists the choices.
     */
    public static <T> T choose(String name, String text, Map<String, T> choices) {
        T choice = choices.get(text.toLowerCase(Locale.ROOT));
        if (choice == null) {
            throw invalidValue(name, text, Spelling.hint(text, new TreeSet<>(choices.keySet())));
        }
        return choice;
    }

    /** Parses a setting. The parser may throw an {@link UnlocatedProblem}. */
    public <T> Optional<T> parsed(String name, Function<String, T> parser) {
        return scalar(name).flatMap(text -> parse(text, parser));
    }

    public <T> Optional<T> parse(YamlNode.Text text, Function<String, T> parser) {
        try {
            return Optional.of(parser.apply(text.value()));
        } catch (UnlocatedProblem problem) {
            problems.add(problem.at(text.position()).about(text.value()));
            return Optional.empty();
        }
    }

    public static UnlocatedProblem invalidValue(String name, String value, String hint) {
        return new UnlocatedProblem(Code.WRONG_SETTING, quote(value) + " is not a value for " + quote(name), hint);
    }

    private Optional<YamlNode.Text> asText(String name, YamlNode item) {
        if (item instanceof YamlNode.Text text) {
            return Optional.of(text);
        }
        problems.error(
                Code.WRONG_SETTING,
                item.position(),
                quote(name) + " takes text here",
                "give one value, in quotes if it starts with [ or {");
        return Optional.empty();
    }

    private static boolean isNull(YamlNode item) {
        return item instanceof YamlNode.Text text && text.value().isEmpty();
    }
}
