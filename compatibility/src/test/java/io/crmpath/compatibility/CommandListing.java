package io.crmpath.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a build's command accepts, as its completion script tells. */
final class CommandListing {
    private static final Pattern COMMAND = Pattern.compile("function _picocli_(\\S+)\\(\\) \\{");
    private static final Pattern FLAGS = Pattern.compile(" *local (flag|arg)_opts=\"(.*)\"");
    private static final Pattern VALUES = Pattern.compile(" *local \\w+_args=\\((.*)\\) # (\\S+) values");
    private static final Pattern QUOTED = Pattern.compile("['\"]([^'\"]+)['\"]");

    private CommandListing() {}

    /**
     * A line for each command, flag and fixed value: {@code crmpath map}, {@code crmpath map --debug}, {@code crmpath map
     * --format VALUE}, {@code crmpath map --format=turtle}. A positional parameter is named by its index.
     */
    static List<String> of(Build build) {
        List<String> listing = new ArrayList<>();
        String command = "";
        for (String line : build.run("completion").out().lines().toList()) {
            Matcher name = COMMAND.matcher(line);
            Matcher flags = FLAGS.matcher(line);
            Matcher values = VALUES.matcher(line);
            if (name.matches()) {
                command = name.group(1).replace('_', ' ');
                listing.add(command);
            } else if (flags.matches()) {
                for (String flag : quoted(flags.group(2))) {
                    listing.add(command + " " + flag + (flags.group(1).equals("arg") ? " VALUE" : ""));
                }
            } else if (values.matches()) {
                for (String value : quoted(values.group(1))) {
                    listing.add(command + " " + values.group(2) + "=" + value.toLowerCase(Locale.ROOT));
                }
            }
        }
        return listing;
    }

    private static List<String> quoted(String words) {
        return QUOTED.matcher(words).results().map(word -> word.group(1)).toList();
    }
}
