package io.crmpath.internal.read.spreadsheet;

import java.io.IOException;

/**
 * An OpenDocument spreadsheet. All its sheets are in one part, which is read once for their names and once for the
 * rows.
 */
final class OdsWorkbook extends Workbook {
    static final String CONTENT = "content.xml";

    /** A sheet is nested in document-content, body and spreadsheet. */
    private static final int TABLE_DEPTH = 4;

    private final Archive archive;
    private final OdsStyles styles = new OdsStyles();

    OdsWorkbook(Archive archive) throws IOException {
        super(archive);
        this.archive = archive;
        if (isEncrypted()) {
            throw new IOException("it has a password");
        }
        if (archive.has("styles.xml")) {
            readStylesAndSheets("styles.xml");
        }
        readStylesAndSheets(CONTENT);
    }

    private boolean isEncrypted() throws IOException {
        if (archive.has("META-INF/manifest.xml")) {
            try (XmlPart xml = archive.open("META-INF/manifest.xml")) {
                while (xml.nextWithin(1)) {
                    if (xml.is("encryption-data")) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private void readStylesAndSheets(String part) throws IOException {
        try (XmlPart xml = archive.open(part)) {
            while (xml.nextChild(1)) {
                if (xml.is("styles") || xml.is("automatic-styles")) {
                    styles.read(xml);
                } else if (xml.is("body") && xml.nextChild(2) && xml.is("spreadsheet")) {
                    while (xml.nextChild(TABLE_DEPTH - 1)) {
                        if (xml.is("table")) {
                            tabs.add(new Tab(
                                    xml.attribute("name", ""), !styles.hidesTable(xml.attribute("style-name", ""))));
                        }
                    }
                }
            }
        }
    }

    @Override
    Rows open(int index, Overlay overlay) throws IOException {
        XmlPart xml = archive.open(CONTENT);
        int tablesSeen = 0;
        while (tablesSeen <= index && xml.nextWithin(1)) {
            tablesSeen += xml.depth() == TABLE_DEPTH && xml.is("table") ? 1 : 0;
        }
        return new OdsRows(xml, styles, overlay);
    }
}
