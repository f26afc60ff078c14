package io.crmpath.internal.read.spreadsheet.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which numbers a section of a format is for, as in {@code [>=100]}. */
record SectionCondition(boolean below, boolean equal, boolean above, double bound) {
    static final SectionCondition POSITIVE = new SectionCondition(false, false, true, 0);
    static final SectionCondition NOT_NEGATIVE = new SectionCondition(false, true, true, 0);
    static final SectionCondition NEGATIVE = new SectionCondition(true, false, false, 0);
    static final SectionCondition ANY = new SectionCondition(true, true, true, 0);

    private static final Pattern FORM =
            Pattern.compile("([<>=]{1,2})\\s*([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)\\s*");

    /** Parses a condition; null if the text is not one. */
    static @Nullable SectionCondition parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String operator = parts.group(1);
        return new SectionCondition(
                operator.contains("<"),
                operator.contains("="),
                operator.contains(">"),
                Double.parseDouble(parts.group(2)));
    }

    boolean matches(double number) {
        return number < bound ? below : number > bound ? above : equal;
    }

    boolean isOnlyForNegatives() {
        return !above && (bound < 0 || (bound == 0 && !equal));
    }

    boolean isForAllPositives() {
        return above && bound <= 0;
    }
}
