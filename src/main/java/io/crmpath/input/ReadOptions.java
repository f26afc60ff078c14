package io.crmpath.input;

import static io.crmpath.diagnostic.Words.quote;

import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Refusal;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What a user said about a file, to overrule detection. Null means that nothing was said. */
@Internal
public record ReadOptions(
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable Integer skip,
        @Nullable String sheet,
        @Nullable Pointer records) {
    public static final ReadOptions DETECT = new ReadOptions(null, null, null, null, null);

    public ReadOptions {
        if (separator != null && "\"\r\n".indexOf(separator) >= 0) {
            throw new Refusal(
                    "wrong-setting",
                    "a quote or a line break cannot be the separator",
                    "give the character that parts the cells");
        }
        if (skip != null && skip < 0) {
            throw new Refusal("wrong-setting", skip + " lines cannot be skipped", "give a number from 0");
        }
    }

    public static Charset parseEncoding(String name) {
        try {
            return Charset.forName(name.equalsIgnoreCase("macroman") ? "x-MacRoman" : name);
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    "wrong-setting",
                    quote(name) + " is not a known encoding",
                    "use a name such as UTF-8, windows-1250, MacRoman or Shift_JIS");
        }
    }

    public static char parseSeparator(String text) {
        if (text.equals("tab") || text.equals("\\t")) {
            return '\t';
        }
        if (text.length() != 1 || "\"\r\n".contains(text)) {
            throw new Refusal(
                    "wrong-setting",
                    quote(text) + " cannot be a separator",
                    "give one character such as \";\", or the word tab");
        }
        return text.charAt(0);
    }

    ReadOptions over(ReadOptions other) {
        return new ReadOptions(
                encoding == null ? other.encoding : encoding,
                separator == null ? other.separator : separator,
                skip == null ? other.skip : skip,
                sheet == null ? other.sheet : sheet,
                records == null ? other.records : records);
    }
}
