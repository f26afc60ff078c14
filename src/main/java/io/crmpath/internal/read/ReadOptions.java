package io.crmpath.internal.read;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.option.Option;
import io.crmpath.internal.base.option.OptionSet;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.nio.charset.Charset;
import java.util.Map;

/** The options that override what a reader detects. docs/input.md explains them. */
public final class ReadOptions {
    public static final OptionSet ALL = new OptionSet();

    public static final Option<Charset> ENCODING = ALL.declare(Option.text(
            "encoding", "NAME", "The encoding, such as windows-1250. Default: detected.", ReadOptions::encoding));

    public static final Option<Character> SEPARATOR = ALL.declare(Option.text(
            "separator",
            "C",
            "The CSV delimiter: one character, or the word tab. Default: detected.",
            ReadOptions::separator));

    public static final Option<Boolean> QUOTE = ALL.declare(Option.choice(
            "quote",
            "Whether double quotes enclose cells (the default), or none do.",
            Map.of("double", true, "none", false)));

    public static final Option<Integer> SKIP =
            ALL.declare(Option.count("skip", "N", "The lines above the header. Default: detected."));

    public static final Option<String> SHEET = ALL.declare(Option.text(
            "sheet", "NAME", "A workbook's sheet, by name or number. Default: the first visible sheet.", name -> name));

    /** Whether merged ranges are filled. */
    public static final Option<Boolean> MERGED = ALL.declare(Option.choice(
            "merged", "Gives every cell of a merged range its value. Default: only the first.", Map.of("fill", true)));

    /** Selects the records: a JSON Pointer or an XPath, depending on the file's format. */
    public static final Option<String> RECORDS = ALL.declare(
            Option.text("records", "PATH", "Where the records are: /items/* in JSON, //item in XML.", path -> path));

    private ReadOptions() {}

    private static Charset encoding(String name) {
        try {
            return Charset.forName(name.equalsIgnoreCase("macroman") ? "x-MacRoman" : name);
        } catch (IllegalArgumentException e) {
            throw new UnlocatedProblem(
                    Code.WRONG_SETTING,
                    quote(name) + " is not a known encoding",
                    "use a name such as UTF-8, windows-1250, MacRoman or Shift_JIS");
        }
    }

    private static char separator(String text) {
        if (text.equals("tab") || text.equals("\\t")) {
            return '\t';
        }
        if (text.length() != 1 || "\"\r\n".contains(text)) {
            throw new UnlocatedProblem(
                    Code.WRONG_SETTING,
                    quote(text) + " cannot be a separator",
                    "give one character such as \";\", or the word tab");
        }
        return text.charAt(0);
    }
}
