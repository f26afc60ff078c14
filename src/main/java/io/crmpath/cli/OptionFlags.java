package io.crmpath.cli;

import io.crmpath.internal.option.Option;
import io.crmpath.internal.option.OptionSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags for a set of options: {@code --date-style} for {@code dateStyle}. The library reads their values. */
record OptionFlags(OptionSet options) {
    static String flag(String name) {
        return "--" + name.replaceAll("(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT);
    }

    void addTo(CommandSpec command) {
        for (Option<?> option : options.options()) {
            boolean list = option.form() == Option.Form.LIST;
            command.addOption(OptionSpec.builder(flag(option.name()))
                    .paramLabel(option.placeholder())
                    .description(option.help().replace("%", "%%") + (list ? " Can be repeated." : ""))
                    .type(list ? String[].class : String.class)
                    .arity("1")
                    .completionCandidates(
                            option.choices().isEmpty()
                                    ? null
                                    : List.of(option.placeholder().split("\\|", -1)))
                    .build());
        }
    }

    /** The values of each option that the command line gives, by the option's name. */
    Map<String, String[]> given(CommandSpec command) {
        Map<String, String[]> given = new LinkedHashMap<>();
        for (String name : options.names()) {
            Object value = command.findOption(flag(name)).getValue();
            if (value != null) {
                given.put(name, value instanceof String[] several ? several : new String[] {value.toString()});
            }
        }
        return given;
    }
}
