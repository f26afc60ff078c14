package io.crmpath.internal.map.rule;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.option.Option;
import io.crmpath.internal.base.option.OptionSet;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.value.ColumnOptions;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The options of one source in a mapping: the column options, and those that only make sense for a single source. */
public final class SourceOptions {
    /** The options that can be set at the top of a mapping, for all sources with a vocabulary. */
    public static final OptionSet FOR_VOCABULARIES = new OptionSet();

    /** True if a concept is minted for a label that the vocabulary lacks. */
    public static final Option<Boolean> UNMATCHED = FOR_VOCABULARIES.declare(Option.choice(
            "unmatched",
            "Whether a label that gives no concept of the vocabulary becomes one of your own. Default: error.",
            Map.of("error", false, "mint", true)));

    public static final OptionSet ALL = new OptionSet(ColumnOptions.ALL, FOR_VOCABULARIES);

    public static final Option<String> VOCABULARY =
            ALL.declare(Option.text("vocabulary", "FILE", "A SKOS file whose concepts the labels name.", name -> name));

    public static final Option<Pattern> MATCH = ALL.declare(Option.text(
            "match", "REGEX", "A regular expression whose first group is the value.", SourceOptions::regexWithGroup));

    public static final Option<String> TRANSFORM = ALL.declare(
            Option.list("transform", "NAME", "The transforms that change the value, in their order.", name -> name));

    public static final Option<Boolean> LINK =
            ALL.declare(Option.flag("link", "Whether a spreadsheet cell's hyperlink is taken in place of its text."));

    private SourceOptions() {}

    static Pattern regex(String text) {
        try {
            return Pattern.compile(text, Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS);
        } catch (PatternSyntaxException e) {
            throw new UnlocatedProblem(
                    Code.WRONG_SETTING,
                    quote(text) + " is not a regular expression: " + e.getDescription(),
                    "in YAML, put it in single quotes");
        }
    }

    private static Pattern regexWithGroup(String text) {
        Pattern pattern = regex(text);
        if (pattern.matcher("").groupCount() == 0) {
            throw Settings.invalidValue("match", text, "put the part that is the value in parentheses");
        }
        return pattern;
    }

    /** The first match of a pattern in a text, or null. */
    public static @Nullable Matcher find(Pattern pattern, String text) {
        try {
            Matcher matcher = pattern.matcher(text);
            return matcher.find() ? matcher : null;
        } catch (StackOverflowError e) {
            throw new UnlocatedProblem(
                    Code.NO_MATCH,
                    quote(text) + " is too long for " + quote(pattern.pattern()),
                    "repeat a class such as [ab]* rather than a group such as (a|b)*");
        }
    }
}
