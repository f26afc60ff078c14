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

/**
 * Decompresses a workbook once without keeping anything, to reject a zip bomb or any workbook that would fill the heap.
 */
final class WorkbookLimits {
    /** Parts up to this size may have any compression ratio. */
    private static final long ALWAYS_ALLOWED = 16 << 20;

    /** The bytes of XML that one row or shared string may take, markup included. */
    private static final long MAX_ITEM_BYTES = 2L * Limit.RECORD.maximum();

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

    private static void check(InputStream in, long compressedSize, String name) throws IOException {
        boolean hasItems =
                name.contains("sheets/") || name.contains("sharedstrings") || name.equals(OdsWorkbook.CONTENT);
        boolean bounded =
                hasItems || Stream.of("styles", "workbook", "content_types").anyMatch(name::contains);
        byte[] block = new byte[1 << 16];
        long size = 0;
        long itemStart = 0;
        int lastFourBytes = 0;
        for (int count = in.read(block); count >= 0; count = in.read(block)) {
            for (int i = 0; hasItems && i < count; i++) {
                lastFourBytes = lastFourBytes << 8 | (block[i] & 0xFF);
                itemStart = opensItem(lastFourBytes) ? size + i : itemStart;
            }
            size += count;
            if (bounded && size - itemStart > MAX_ITEM_BYTES) {
                throw Limit.RECORD.exceeded();
            }
            if (size > ALWAYS_ALLOWED) {
                Limit.EXPANSION.check(size / Math.max(1, compressedSize));
            }
            if (name.contains("sharedstrings")) {
                Limit.SHARED_TEXT.check(size);
            }
        }
    }

    /** Whether the last four bytes open a row or a shared string, with or without a namespace prefix. */
    private static boolean opensItem(int lastFourBytes) {
        return switch (lastFourBytes) {
            case '<' << 24 | 'r' << 16 | 'o' << 8 | 'w',
                    ':' << 24 | 'r' << 16 | 'o' << 8 | 'w',
                    '-' << 24 | 'r' << 16 | 'o' << 8 | 'w',
                    '<' << 24 | 's' << 16 | 'i' << 8 | '>',
                    ':' << 24 | 's' << 16 | 'i' << 8 | '>' -> true;
            default -> false;
        };
    }
}
