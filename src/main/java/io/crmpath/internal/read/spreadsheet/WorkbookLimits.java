package io.crmpath.internal.read.spreadsheet;

import io.crmpath.internal.base.problem.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Unpacks a workbook once without keeping anything, to refuse one that would fill the heap when read. */
final class WorkbookLimits {
    /** Small parts may pack as well as they like. */
    private static final long ALWAYS_ALLOWED = 16 << 20;

    /** The bytes of XML that one row or shared string may take, markup included. */
    private static final long LONGEST_ITEM = 2L * Limit.RECORD.maximum();

    private WorkbookLimits() {}

    static void check(Path workbook) throws IOException {
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                if (part.getName().endsWith(".xml") || part.getName().endsWith(".rels")) {
                    try (InputStream in = zip.getInputStream(part)) {
                        check(
                                in,
                                Math.min(part.getCompressedSize(), Files.size(workbook)),
                                part.getName().toLowerCase(Locale.ROOT));
                    }
                }
            }
        }
    }

    private static void check(InputStream in, long packed, String name) throws IOException {
        boolean hasItems =
                name.contains("sheets/") || name.contains("sharedstrings") || name.equals(OdsWorkbook.CONTENT);
        boolean bounded =
                hasItems || Stream.of("styles", "workbook", "content_types").anyMatch(name::contains);
        byte[] block = new byte[1 << 16];
        long size = 0;
        long itemStart = 0;
        int recent = 0;
        for (int count = in.read(block); count >= 0; count = in.read(block)) {
            for (int i = 0; hasItems && i < count; i++) {
                recent = recent << 8 | (block[i] & 0xFF);
                itemStart = opensItem(recent) ? size + i : itemStart;
            }
            size += count;
            if (bounded && size - itemStart > LONGEST_ITEM) {
                throw Limit.RECORD.exceeded();
            }
            if (size > ALWAYS_ALLOWED) {
                Limit.EXPANSION.check(size / Math.max(1, packed));
            }
            if (name.contains("sharedstrings")) {
                Limit.SHARED_TEXT.check(size);
            }
        }
    }

    /** Whether the last four bytes open a row or a shared string, with or without a namespace prefix. */
    private static boolean opensItem(int recent) {
        return switch (recent) {
            case '<' << 24 | 'r' << 16 | 'o' << 8 | 'w',
                    ':' << 24 | 'r' << 16 | 'o' << 8 | 'w',
                    '-' << 24 | 'r' << 16 | 'o' << 8 | 'w',
                    '<' << 24 | 's' << 16 | 'i' << 8 | '>',
                    ':' << 24 | 's' << 16 | 'i' << 8 | '>' -> true;
            default -> false;
        };
    }
}
