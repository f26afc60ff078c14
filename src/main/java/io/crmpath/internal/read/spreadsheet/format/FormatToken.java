package io.crmpath.internal.read.spreadsheet.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One piece of a format code. The text of a date's part is in lower case. */
record FormatToken(Kind kind, String text) {
    enum Kind {
        LITERAL,
        DIGIT,
        POINT,
        COMMA,
        PERCENT,
        SLASH,
        EXPONENT,
        GENERAL,
        /** The placeholder for a text cell's value. */
        TEXT,
        /** A part of a date or a time, such as yyyy or ss. */
        DATE,
        /** A unit of elapsed time, which does not wrap around, such as [h]. */
        ELAPSED,
        /** LibreOffice's Q or QQ. Outside a date it is text. */
        QUARTER,
        /** LibreOffice's WW. Outside a date it is text. */
        WEEK,
        /** The AM/PM marker. */
        HALF_DAY,
        /** Chooses a calendar whose months and years do not begin with the Gregorian ones. */
        LUNAR,
        CONDITION
    }

    private static final Pattern NEXT = Pattern.compile(
            "\"(?<quoted>[^\"]*)\"?|\\\\(?<escaped>.)|(?<padding>[_*].)|\\[(?<bracket>[^\\]]*)]"
                    + "|(?<general>general|g/標準|g/通用格式|g/표준)|(?<half>am/pm|a/p|上午/下午)|(?<exponent>e[+-])"
                    + "|(?-i:(?<quarter>QQ?)|(?<week>WW))(?![a-xz])"
                    + "|(?<calendar>b[12])|(?<date>y+|m+|d+|h+|s+|e+|g+|b+|a{3,}|n{2,})|.",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Pattern LUNAR_LOCALE = Pattern.compile("\\$-\\p{XDigit}{0,2}?(0?[68]|17)\\p{XDigit}{4}");

    /** The tokens of each section of a code. Colours, locales and padding are left out. */
    static List<List<FormatToken>> sections(String code) {
        List<List<FormatToken>> sections = new ArrayList<>();
        sections.add(new ArrayList<>());
        for (Matcher next = NEXT.matcher(code); next.find(); ) {
            if (next.group().equals(";")) {
                sections.add(new ArrayList<>());
            } else {
                FormatToken token = of(next);
                if (!token.text.isEmpty()) {
                    sections.get(sections.size() - 1).add(token);
                }
            }
        }
        return sections;
    }

    private static FormatToken of(Matcher found) {
        String text = found.group();
        if (found.group("quoted") != null) {
            return literal(found.group("quoted"));
        } else if (found.group("escaped") != null) {
            return literal(found.group("escaped"));
        } else if (found.group("padding") != null) {
            return literal("");
        } else if (found.group("bracket") != null) {
            return bracketed(found.group("bracket"));
        } else if (found.group("general") != null) {
            return new FormatToken(Kind.GENERAL, text);
        } else if (found.group("half") != null) {
            return new FormatToken(Kind.HALF_DAY, text);
        } else if (found.group("exponent") != null) {
            return new FormatToken(Kind.EXPONENT, text);
        } else if (found.group("quarter") != null) {
            return new FormatToken(Kind.QUARTER, text);
        } else if (found.group("week") != null) {
            return new FormatToken(Kind.WEEK, text);
        } else if (found.group("calendar") != null) {
            return text.endsWith("2") ? new FormatToken(Kind.LUNAR, text) : literal("");
        } else if (found.group("date") != null) {
            return new FormatToken(Kind.DATE, text.toLowerCase(Locale.ROOT));
        }
        Kind kind =
                switch (text) {
                    case "0", "#", "?" -> Kind.DIGIT;
                    case "." -> Kind.POINT;
                    case "," -> Kind.COMMA;
                    case "%" -> Kind.PERCENT;
                    case "/" -> Kind.SLASH;
                    case "@" -> Kind.TEXT;
                    default -> Kind.LITERAL;
                };
        return new FormatToken(kind, text);
    }

    private static FormatToken bracketed(String text) {
        if (text.matches("(?i)h+|m+|s+")) {
            return new FormatToken(Kind.ELAPSED, text.toLowerCase(Locale.ROOT));
        } else if (text.matches("[<>=].*")) {
            return new FormatToken(Kind.CONDITION, text);
        } else if (LUNAR_LOCALE.matcher(text).matches()) {
            return new FormatToken(Kind.LUNAR, text);
        }
        // A currency sign, with its locale: [$€-407].
        return literal(text.startsWith("$") ? text.substring(1).replaceFirst("-.*", "") : "");
    }

    private static FormatToken literal(String text) {
        return new FormatToken(Kind.LITERAL, text);
    }

    /** The index of the first token of a kind, or the size of the list if there is none. */
    static int find(List<FormatToken> tokens, Kind kind) {
        int index = 0;
        while (index < tokens.size() && !tokens.get(index).is(kind)) {
            index++;
        }
        return index;
    }

    static boolean has(List<FormatToken> tokens, Kind kind) {
        return find(tokens, kind) < tokens.size();
    }

    static String join(List<FormatToken> tokens) {
        return tokens.stream().map(FormatToken::text).collect(Collectors.joining());
    }

    boolean is(Kind other) {
        return kind == other;
    }
}
