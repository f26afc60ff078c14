package io.crmpath.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small .xlsx files from the XML of their cells, so that a test controls exactly what is stored. */
public final class Workbooks {
    /** The number formats that the cells' attribute {@code s} counts through. */
    public static final List<String> FORMATS = List.of(
            "General",
            "dd/mm/yyyy",
            "yyyy\\-mm\\-dd\\ hh:mm",
            "mmm\\-yy",
            "00000",
            "0.0\\ &quot;days&quot;",
            "[h]:mm:ss");

    private static final String MAIN = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Workbooks() {}

    public static String row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.startsWith("<") ? cell : "<c t=\"inlineStr\"><is><t>" + cell + "</t></is></c>")
                .collect(joining("", "<row>", "</row>"));
    }

    public static String number(String value, int format) {
        return "<c s=\"" + format + "\"><v>" + value + "</v></c>";
    }

    /** A workbook with the sheets "Sheet 1", "Sheet 2" and so on, each given as its rows and any mergeCells. An empty value marks it as uncalculated. */
    public static byte[] of(boolean from1904, String... sheets) {
        return zip(parts(from1904, sheets));
    }

    /** The parts of a workbook whose cells with {@code s="1"} have this format. */
    public static Map<String, String> formatted(String code, String rows) {
        Map<String, String> parts = parts(false, rows);
        String escaped = code.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
        parts.compute("xl/styles.xml", (name, styles) -> styles.replace(FORMATS.get(1), escaped));
        return parts;
    }

    /** As the simplest exporters write it. */
    public static byte[] withoutStyles(String sheet) {
        Map<String, String> parts = parts(false, sheet);
        parts.remove("xl/styles.xml");
        parts.compute(
                "[Content_Types].xml", (name, types) -> types.replaceFirst("<Override PartName=./xl/styles.*?>", ""));
        return zip(parts);
    }

    public static Map<String, String> parts(boolean from1904, String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/>"
                        + "<Override PartName=\"/xl/styles.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml\"/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook " + MAIN + " xmlns:r=\"" + RELATIONS + "\"><workbookPr date1904=\"" + from1904
                        + "\"/><sheets>" + each(sheets.length, "<sheet name=\"Sheet #\" sheetId=\"#\" r:id=\"r#\"/>")
                        + "</sheets>"
                        + (String.join("", sheets).contains("<v/>") ? "<calcPr fullCalcOnLoad=\"1\"/>" : "")
                        + "</workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + each(sheets.length, "<Relationship Id=\"r#\" Target=\"worksheets/sheet#.xml\"/>")
                        + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet " + MAIN + "><numFmts>"
                        + IntStream.range(0, FORMATS.size())
                                .mapToObj(i -> "<numFmt numFmtId=\"20" + (i + 1) + "\" formatCode=\"" + FORMATS.get(i)
                                        + "\"/>")
                                .collect(joining())
                        + "</numFmts><cellXfs>" + each(FORMATS.size(), "<xf numFmtId=\"20#\"/>")
                        + "</cellXfs></styleSheet>");
        for (int i = 0; i < sheets.length; i++) {
            int end = sheets[i].contains("<mergeCells>") ? sheets[i].indexOf("<mergeCells>") : sheets[i].length();
            parts.put(
                    "xl/worksheets/sheet" + (i + 1) + ".xml",
                    "<worksheet " + MAIN + "><sheetData>" + sheets[i].substring(0, end) + "</sheetData>"
                            + sheets[i].substring(end) + "</worksheet>");
        }
        return parts;
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** For a workbook that is read more than once. */
    public static Path save(Path file, byte[] workbook) {
        try {
            return Files.write(file, workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String each(int count, String template) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> template.replace("#", Integer.toString(i)))
                .collect(joining());
    }
}
