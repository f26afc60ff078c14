package io.crmpath.internal.base.option;

import static java.util.stream.Collectors.joining;

import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.yaml.Settings;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A setting, declared once. The declaration determines its name in mapping files, its flag and help text, its entry in
 * the JSON Schema and its name for the {@code option} methods of the Java API.
 *
 * @param <T> the type of a parsed value
 */
public final class Option<T> {
    /** The form of an option's value in a mapping file. */
    public enum Form {
        TEXT,
        LIST,
        COUNT,
        FLAG,
        CHOICE
    }

    private final String name;
    private final Form form;
    private final String placeholder;
    private final String help;
    private final List<String> choices;
    private final Function<String, T> parser;

    private Option(
            String name, Form form, String placeholder, String help, List<String> choices, Function<String, T> parser) {
        this.name = name;
        this.form = form;
        this.placeholder = placeholder;
        this.help = help;
        this.choices = choices;
        this.parser = parser;
    }

    /** An option with one value. The parser throws an {@link UnlocatedProblem} for invalid text. */
    public static <T> Option<T> text(String name, String placeholder, String help, Function<String, T> parser) {
        return new Option<>(name, Form.TEXT, placeholder, help, List.of(), parser);
    }

    /**
     * An option that only crmpath sets, to pass an object along with a column's options. It belongs to no
     * {@link OptionSet}, so users cannot set it.
     */
    public static <T> Option<T> internal(String name) {
        return text(name, "", "", text -> {
            throw new IllegalStateException(name + " is not read from text");
        });
    }

    /** An option with any number of values. */
    public static <T> Option<T> list(String name, String placeholder, String help, Function<String, T> parser) {
        return new Option<>(name, Form.LIST, placeholder, help, List.of(), parser);
    }

    /** A whole number, 0 or more. */
    public static Option<Integer> count(String name, String placeholder, String help) {
        return new Option<>(name, Form.COUNT, placeholder, help, List.of(), text -> {
            if (!text.matches("\\d{1,10}") || Long.parseLong(text) > Integer.MAX_VALUE) {
                throw Settings.invalidValue(name, text, "write a whole number, 0 or more");
            }
            return Integer.valueOf(text);
        });
    }

    /** True or false. */
    public static Option<Boolean> flag(String name, String help) {
        Map<String, Boolean> choices = Map.of("true", true, "false", false);
        return new Option<>(
                name, Form.FLAG, "true|false", help, List.of(), text -> Settings.choose(name, text, choices));
    }

    /** One of a fixed set of words, ignoring case. Help shows only the choices that start with a letter. */
    public static <T> Option<T> choice(String name, String help, Map<String, T> choices) {
        List<String> words = choices.keySet().stream().sorted().toList();
        String placeholder = words.stream()
                .filter(word -> Character.isLetter(word.charAt(0)))
                .collect(joining("|"));
        return new Option<>(name, Form.CHOICE, placeholder, help, words, text -> Settings.choose(name, text, choices));
    }

    /** The name in mapping files, such as {@code circa}. */
    public String name() {
        return name;
    }

    public Form form() {
        return form;
    }

    /** The placeholder for the value in the command's help. */
    public String placeholder() {
        return placeholder;
    }

    public String help() {
        return help;
    }

    /** The words that a {@link Form#CHOICE} takes. */
    public List<String> choices() {
        return choices;
    }

    T parse(String text) {
        return parser.apply(text);
    }

    @Override
    public String toString() {
        return name;
    }
}
