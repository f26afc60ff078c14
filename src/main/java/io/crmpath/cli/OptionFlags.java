package io.crmpath.cli;

import io.crmpath.internal.base.option.Option;
import io.crmpath.internal.base.option.OptionSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags for a set of options: {@code --date-style} for {@code dateStyle}. The library parses their values. */
record OptionFlags(String heading, OptionSet options) {
    static String flag(String name) {
        return "--" + name.replaceAll("(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT);
    }

    /** Adds these flags to a command. The help lists them under {@code heading}, after the command's own options. */
    CommandLine addTo(CommandLine command) {
        for (Option<?> option : options.options()) {
            boolean list = option.form() == Option.Form.LIST;
            command.getCommandSpec()
                    .addOption(OptionSpec.builder(flag(option.name()))
                            .userObject(this)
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
        return command;
    }

    /**
     * Renders a command's options for its help, except the inherited ones. Picocli's argument groups would give
     * headings too, but allow a flag to be given twice.
     */
    static String renderOptionList(Help help) {
        Map<String, List<OptionSpec>> byHeading = new LinkedHashMap<>();
        for (OptionSpec option : help.commandSpec().options()) {
            if (!option.inherited()) {
                String heading = option.userObject() instanceof OptionFlags flags
                        ? flags.heading + ":" + System.lineSeparator()
                        : "";
                byHeading.computeIfAbsent(heading, absent -> new ArrayList<>()).add(option);
            }
        }
        StringBuilder text = new StringBuilder();
        byHeading.forEach((heading, options) -> text.append(heading).append(help.optionListExcludingGroups(options)));
        return text.toString();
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
