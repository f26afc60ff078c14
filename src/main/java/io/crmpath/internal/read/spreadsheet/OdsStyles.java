package io.crmpath.internal.read.spreadsheet;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.read.spreadsheet.format.CellFormat;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The styles of an OpenDocument spreadsheet. Its data styles are translated to format codes, so that all workbooks read
 * alike.
 */
final class OdsStyles {
    private record CellStyle(
            @Nullable String data, @Nullable String parent) {}

    /** @param cases for each condition, the name of the style that applies instead */
    private record DataStyle(String code, Map<String, String> cases) {}

    private final Map<String, CellStyle> cellStyles = new HashMap<>();
    private final Map<String, DataStyle> dataStyles = new HashMap<>();
    private final Set<String> hiddenTables = new HashSet<>();
    private final Map<String, CellFormat> formats = new HashMap<>();

    /** Reads the list of styles at the parser's current element. */
    void read(XmlPart xml) throws IOException {
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            String name = xml.attribute("name", "");
            if (xml.is("style") && xml.has("family", "table-cell")) {
                cellStyles.put(
                        name, new CellStyle(xml.attribute("data-style-name"), xml.attribute("parent-style-name")));
            } else if (xml.is("style")) {
                while (xml.nextChild(depth + 1)) {
                    if (xml.is("table-properties") && xml.has("display", "false")) {
                        hiddenTables.add(name);
                    }
                }
            } else if (xml.name().matches("(number|currency|percentage|date|time|text)-style")) {
                dataStyles.put(name, dataStyle(xml));
            }
            Limit.RANGES.check((long) cellStyles.size() + dataStyles.size() + hiddenTables.size());
        }
    }

    boolean hidesTable(String style) {
        return hiddenTables.contains(style);
    }

    CellFormat format(String style) {
        return formats.computeIfAbsent(style, absent -> new CellFormat(code(style)));
    }

    private String code(String name) {
        CellStyle style = cellStyles.get(name);
        for (int i = 0; style != null && style.data == null && i < Limit.NESTING.maximum(); i++) {
            style = cellStyles.get(style.parent);
        }
        DataStyle data = style == null ? null : dataStyles.get(style.data);
        if (data == null) {
            return "General";
        }
        StringBuilder code = new StringBuilder();
        data.cases.forEach((condition, other) -> code.append('[')
                .append(condition.replace("value()", "").replace("!=", "<>").strip())
                .append(']')
                .append(dataStyles.getOrDefault(other, data).code)
                .append(';'));
        return code.append(data.code).toString();
    }

    private static DataStyle dataStyle(XmlPart xml) throws IOException {
        boolean isPercentage = xml.is("percentage-style");
        boolean elapsed = xml.has("truncate-on-overflow", "false");
        StringBuilder code = new StringBuilder();
        Map<String, String> cases = new LinkedHashMap<>();
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            switch (xml.name()) {
                case "map" -> cases.put(xml.attribute("condition", ""), xml.attribute("apply-style-name", ""));
                case "text", "currency-symbol" -> {
                    String text = literal(xml.text());
                    code.append(isPercentage ? text.replace("%", "\"%\"") : text);
                }
                case "hours", "minutes", "seconds" -> {
                    String unit = xml.name().substring(0, 1).repeat(xml.has("style", "long") ? 2 : 1);
                    code.append(elapsed ? "[" + unit + "]" : unit).append(decimals(xml));
                    elapsed = false;
                }
                default -> code.append(part(xml));
            }
            Limit.FORMAT_CODE.check(code.length());
        }
        // A style without parts shows nothing, while an empty code is the general format.
        return new DataStyle(code.isEmpty() ? "\"\"" : code.toString(), cases);
    }

    private static String part(XmlPart xml) throws IOException {
        boolean lunar = xml.has("calendar", "hijri") || xml.has("calendar", "jewish");
        return switch (xml.name()) {
            case "year" -> lunar ? "B2yyyy" : "yyyy";
            case "month" -> "mmm";
            case "quarter" -> "Q\"\"";
            case "week-of-year" -> "WW\"\"";
            case "day", "day-of-week" -> "dd";
            case "am-pm" -> "AM/PM";
            case "text-content" -> "@";
            case "number" -> number(xml);
            case "scientific-number" -> "0" + decimals(xml) + "E+" + places("0", xml.number("min-exponent-digits", 2));
            case "fraction" ->
                (xml.attribute("min-integer-digits") == null ? "?/" : "# ?/")
                        + xml.attribute("denominator-value", places("?", xml.number("min-denominator-digits", 1)));
            default -> "";
        };
    }

    private static String number(XmlPart xml) throws IOException {
        int zeros = xml.number("min-integer-digits", 0);
        boolean general = xml.attribute("decimal-places") == null && zeros <= 1;
        String end =
                decimals(xml) + ",".repeat((xml.attribute("display-factor", "1").length() - 1) / 3);
        Map<Integer, String> embedded = new HashMap<>();
        int width = Math.max(1, zeros);
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            int position = xml.number("position", 0);
            embedded.put(position, literal(xml.text()));
            width = Math.max(width, position + 1);
        }
        Limit.FORMAT_CODE.check(width);
        StringBuilder code = new StringBuilder();
        for (int place = width - 1; place >= 0; place--) {
            code.append(place < zeros ? '0' : '#').append(embedded.getOrDefault(place, ""));
        }
        return general && embedded.isEmpty() ? "General" : code + end;
    }

    private static String decimals(XmlPart xml) {
        int most = xml.number("decimal-places", 0);
        int least = Math.min(most, xml.number("min-decimal-places", xml.has("decimal-replacement", "") ? 0 : most));
        return most == 0 ? "" : "." + places("0", least) + places("#", most - least);
    }

    private static String places(String mark, int count) {
        Limit.FORMAT_CODE.check(count);
        return mark.repeat(count);
    }

    private static String literal(String text) {
        return "\"" + text.replace("\"", "\"\\\"\"") + "\"";
    }
}
