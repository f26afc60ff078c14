package io.crmpath.input;

import io.crmpath.diagnostic.FileFailure;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** Tells the kind of a file by its content, and by its name only where the content leaves that open. */
final class FileKinds {
    private static final byte[] GZIP = {0x1F, (byte) 0x8B};
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_EXCEL = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final int BUFFER = 1 << 16;
    private static final Pattern JSON = Pattern.compile("\\s*(?:\\{\\s*[\"}]|\\[\\s*[{\\]])");

    private FileKinds() {}

    static RowReader open(Path file, Reading reading) {
        try {
            long size = Files.isRegularFile(file) ? Files.size(file) : 0;
            BoundedInputStream counted = BoundedInputStream.builder()
                    .setInputStream(Files.newInputStream(file))
                    .get();
            return open(
                    counted, size > 0 ? file : null, () -> size == 0 ? 0 : (double) counted.getCount() / size, reading);
        } catch (IOException e) {
            throw FileFailure.reading(reading.name(), e);
        }
    }

    static RowReader open(InputStream stream, Reading reading) {
        try {
            return open(CloseShieldInputStream.wrap(stream), null, () -> 0, reading);
        } catch (IOException e) {
            throw FileFailure.reading(reading.name(), e);
        }
    }

    private static RowReader open(InputStream source, @Nullable Path file, DoubleSupplier progress, Reading reading)
            throws IOException {
        PushbackInputStream in = new PushbackInputStream(source, ZIP.length);
        try {
            byte[] start = in.readNBytes(ZIP.length);
            in.unread(start);
            if (startsWith(start, GZIP)) {
                return open(
                        GzipCompressorInputStream.builder()
                                .setInputStream(new BufferedInputStream(in, BUFFER))
                                .setDecompressConcatenated(true)
                                .get(),
                        null,
                        progress,
                        reading);
            }
            if (startsWith(start, ZIP)) {
                try (in) {
                    return new GridReader(SheetGrid.open(in, file, reading), () -> 0, reading);
                }
            }
            if (startsWith(start, OLD_EXCEL)) {
                throw reading.fatal(
                        "unknown-format",
                        0,
                        "this is an old .xls workbook, or one with a password",
                        "save it as .xlsx without a password, or as CSV");
            }
            return text(new TextSource(new Decoder(in, reading.options().encoding()), reading), progress, reading);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static RowReader text(TextSource text, DoubleSupplier progress, Reading reading) throws IOException {
        String sample = text.sample();
        if (reading.hasExtension("json", "jsonl", "ndjson")
                || JSON.matcher(sample).lookingAt()) {
            return JsonLinesReader.fits(sample, reading)
                    ? new JsonLinesReader(text, progress, reading)
                    : new JsonReader(text, progress, reading);
        }
        if (sample.indexOf('\0') >= 0 || sample.stripLeading().startsWith("<?xml")) {
            throw reading.fatal(
                    "unknown-format",
                    0,
                    "this is neither a table nor JSON",
                    "give CSV, TSV, .xlsx, JSON or JSON Lines");
        }
        return new GridReader(new CsvGrid(text, sample, reading), progress, reading);
    }

    private static boolean startsWith(byte[] start, byte[] mark) {
        return start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length);
    }
}
