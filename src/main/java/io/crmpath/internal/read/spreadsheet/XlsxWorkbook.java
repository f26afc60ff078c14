package io.crmpath.internal.read.spreadsheet;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.read.spreadsheet.format.CellFormat;
import io.crmpath.internal.read.spreadsheet.format.Epoch;
import io.crmpath.internal.read.spreadsheet.format.NumberedFormats;
import io.crmpath.internal.value.cell.SheetCell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;

/** An Office Open XML workbook, Transitional or Strict: its sheets, and the strings and formats that they share. */
final class XlsxWorkbook extends Workbook {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private record Relation(String type, String target) {}

    private final Archive archive;
    private final List<String> sheetParts = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final NumberedFormats formats = new NumberedFormats();
    private boolean from1904;
    private String program = "";
    private boolean awaitsCalculation;

    XlsxWorkbook(Archive archive) throws IOException {
        super(archive);
        this.archive = archive;
        String main = related("", "/officeDocument", "xl/workbook.xml");
        readWorkbook(main);
        // Some programs write no styles. Such a workbook has no date cells either.
        String styles = related(main, "/styles", "xl/styles.xml");
        if (archive.has(styles)) {
            readStyles(styles);
        }
        String shared = related(main, "/sharedStrings", "xl/sharedStrings.xml");
        if (archive.has(shared)) {
            readStrings(shared);
        }
    }

    private void readWorkbook(String part) throws IOException {
        Map<String, Relation> relations = relations(part);
        try (XmlPart xml = archive.open(part)) {
            while (xml.nextWithin(1)) {
                if (xml.is("workbookPr")) {
                    from1904 |= xml.flag("date1904");
                } else if (xml.is("fileVersion")) {
                    program = xml.attribute("appName", "");
                } else if (xml.is("calcPr")) {
                    awaitsCalculation = xml.flag("fullCalcOnLoad");
                } else if (xml.is("sheet") && xml.depth() == 3) {
                    Relation relation = relations.get(xml.attribute("id", ""));
                    tabs.add(new Tab(
                            xml.attribute("name", ""),
                            xml.attribute("state", "visible").equals("visible")));
                    sheetParts.add(
                            relation == null
                                    ? "xl/worksheets/sheet" + tabs.size() + ".xml"
                                    : resolve(part, relation.target));
                }
            }
        }
    }

    /** Skips the formats for conditions and tables, under dxfs, because they reuse the ids of the cell formats. */
    private void readStyles(String part) throws IOException {
        try (XmlPart xml = archive.open(part)) {
            while (xml.nextChild(1)) {
                String list = xml.name();
                while (xml.nextChild(2)) {
                    if (list.equals("numFmts")) {
                        formats.define(xml.number("numFmtId", 0), unescaped(xml.attribute("formatCode", "")));
                    } else if (list.equals("cellXfs")) {
                        formatOfStyle.add(xml.number("numFmtId", 0));
                    }
                }
            }
        }
    }

    private void readStrings(String part) throws IOException {
        long size = 0;
        try (XmlPart xml = archive.open(part)) {
            while (xml.nextChild(1)) {
                String text = runs(xml);
                size += text.length() + "<si/>".length();
                Limit.SHARED_TEXT.check(size);
                strings.add(text);
            }
        }
    }

    /** The text of a shared or inline string: all its runs, without the phonetic guide above them. */
    static String runs(XmlPart xml) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            if (xml.is("t")) {
                text.append(unescaped(xml.text()));
            } else if (xml.is("r")) {
                text.append(runs(xml));
            }
            Limit.RECORD.check(text.length());
        }
        return text.toString();
    }

    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    private Map<String, Relation> relations(String part) throws IOException {
        int name = part.lastIndexOf('/') + 1;
        String list = part.substring(0, name) + "_rels/" + part.substring(name) + ".rels";
        Map<String, Relation> relations = new LinkedHashMap<>();
        if (archive.has(list)) {
            try (XmlPart xml = archive.open(list)) {
                while (xml.nextChild(1)) {
                    relations.put(
                            xml.attribute("Id", ""),
                            new Relation(xml.attribute("Type", ""), xml.attribute("Target", "")));
                    Limit.RANGES.check(relations.size());
                }
            }
        }
        return relations;
    }

    private String related(String part, String type, String usual) throws IOException {
        return relations(part).values().stream()
                .filter(relation -> relation.type.endsWith(type))
                .map(relation -> resolve(part, relation.target))
                .findFirst()
                .orElse(usual);
    }

    private static String resolve(String part, String target) {
        String path =
                target.startsWith("/") ? target.substring(1) : part.substring(0, part.lastIndexOf('/') + 1) + target;
        return Objects.requireNonNullElse(FilenameUtils.normalize(path, true), path);
    }

    @Override
    Rows open(int index, Overlay overlay) throws IOException {
        String part = sheetParts.get(index);
        readOverlay(part, overlay);
        return new XlsxRows(archive.open(part), this);
    }

    /** Links and merged ranges follow the last row, so the sheet is read twice. */
    private void readOverlay(String part, Overlay overlay) throws IOException {
        Map<String, Relation> relations = relations(part);
        try (XmlPart xml = archive.open(part)) {
            while (xml.nextChild(1)) {
                boolean wanted = xml.is("mergeCells") || xml.is("hyperlinks");
                while (wanted && xml.nextChild(2)) {
                    String id = xml.attribute("id");
                    if (xml.is("mergeCell")) {
                        overlay.merge(Range.parse(xml.attribute("ref", "")));
                    } else if (id != null) {
                        // Excel stores a URL's fragment separately.
                        String fragment = xml.attribute("location", "");
                        Relation link = relations.get(id);
                        String target = link == null
                                ? SheetCell.UNKNOWN_LINK
                                : link.target + (fragment.isEmpty() ? "" : "#" + fragment);
                        if (!target.startsWith("#")) {
                            overlay.link(Range.parse(xml.attribute("ref", "")), target);
                        }
                    }
                }
            }
        }
    }

    String string(int index) throws IOException {
        if (index < 0 || index >= strings.size()) {
            throw new IOException("it has no shared string " + index);
        }
        return strings.get(index);
    }

    CellFormat format(int style) {
        return style >= 0 && style < formatOfStyle.size() ? formats.get(formatOfStyle.get(style)) : CellFormat.GENERAL;
    }

    Epoch epoch() {
        return Epoch.of(from1904, program);
    }

    boolean awaitsCalculation() {
        return awaitsCalculation;
    }
}
