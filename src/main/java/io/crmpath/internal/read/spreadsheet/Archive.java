package io.crmpath.internal.read.spreadsheet;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The zip file of an .xlsx or .ods workbook. Part names are case-insensitive. Closing the archive closes its parts. */
final class Archive implements Closeable {
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Archive(Path file) throws IOException {
        this.zip = new ZipFile(file.toFile());
        zip.stream().forEach(part -> parts.put(part.getName().replace('\\', '/').replaceFirst("^/", ""), part));
    }

    boolean has(String name) {
        return parts.containsKey(name);
    }

    XmlPart open(String name) throws IOException {
        ZipEntry part = parts.get(name);
        if (part == null) {
            throw new IOException("it has no part " + name);
        }
        return new XmlPart(zip.getInputStream(part));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
