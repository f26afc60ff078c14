package io.crmpath.internal.read.detect;

import io.crmpath.diagnostic.Code;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.Gzip;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.OptionalLibrary;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.csv.CsvGrid;
import io.crmpath.internal.read.encoding.DecodedText;
import io.crmpath.internal.read.encoding.Decoder;
import io.crmpath.internal.read.json.JsonLinesReader;
import io.crmpath.internal.read.json.JsonReader;
import io.crmpath.internal.read.json.JsonSampleReader;
import io.crmpath.internal.read.spreadsheet.SheetGrid;
import io.crmpath.internal.read.table.GridReader;
import io.crmpath.internal.read.xml.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/** Detects a file's format from its content, and from its name only if the content is inconclusive. */
final class FormatDetector {

    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_EXCEL = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private static final Pattern JSON = Pattern.compile("\\s*(?:\\{\\s*[\"}]|\\[\\s*[{\\]])");

    private FormatDetector() {}

    static RowReader open(FileSource file, ReadContext context) {
        try {
            Path path = file.path().filter(Files::isRegularFile).orElse(null);
            long size = path == null ? 0 : Files.size(path);
            BoundedInputStream counted =
                    BoundedInputStream.builder().setInputStream(file.open()).get();
            return open(
                    counted, size > 0 ? path : null, () -> size == 0 ? 0 : (double) counted.getCount() / size, context);
        } catch (IOException e) {
            throw FileFailure.reading(context.name(), e);
        } catch (UnlocatedProblem problem) {
            throw problem.fatalAt(context.at(0));
        }
    }

    private static RowReader open(InputStream raw, @Nullable Path file, DoubleSupplier progress, ReadContext context)
            throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, ZIP.length);
        try {
            byte[] start = in.readNBytes(ZIP.length);
            in.unread(start);
            if (Gzip.hasMagicBytes(start)) {
                return open(Gzip.decompressIfGzip(in), null, progress, context);
            }
            if (startsWith(start, ZIP) || startsWith(start, OLD_EXCEL)) {
                try (in) {
                    return new GridReader(SheetGrid.open(in, file, startsWith(start, ZIP), context), () -> 0, context);
                }
            }
            return text(
                    new DecodedText(
                            new Decoder(
                                    in,
                                    context.options().get(ReadOptions.ENCODING).orElse(null)),
                            context),
                    progress,
                    context);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static RowReader text(DecodedText text, DoubleSupplier progress, ReadContext context) throws IOException {
        if (context.options().has(ReadOptions.SHEET)) {
            context.requireOriginal();
        }
        String sample = text.sample();
        if (isXml(sample, context)) {
            OptionalLibrary.WOODSTOX.require(context.name());
            OptionalLibrary.JAXEN.require(context.name());
            return new XmlReader(text, progress, context);
        }
        if (context.hasExtension("json")
                || FileNames.isJsonLines(context.fileName())
                || JSON.matcher(sample).lookingAt()) {
            return context.request().isSample()
                    ? new JsonSampleReader(text, context)
                    : JsonLinesReader.isJsonLines(sample, context)
                            ? new JsonLinesReader(text, progress, context)
                            : new JsonReader(text, progress, context);
        }
        if (sample.indexOf('\0') >= 0 || sample.stripLeading().startsWith("<?xml")) {
            throw context.fatal(
                    Code.UNKNOWN_FORMAT,
                    0,
                    "this is not a table, JSON or XML that crmpath reads",
                    "give CSV, TSV, .xlsx, .xls, .ods, JSON, JSON Lines or XML");
        }
        return new GridReader(new CsvGrid(text, sample, context), progress, context);
    }

    /**
     * Whether to read the file as XML. A leading angle bracket is not enough, since a table's first header may start
     * with one. Workbooks saved as XML are excluded, since they have no records to select.
     */
    private static boolean isXml(String sample, ReadContext context) {
        String start = sample.stripLeading();
        if (context.hasExtension("xls", "fods")) {
            return false;
        }
        return start.startsWith("<?xml")
                || (context.hasExtension("xml") && (start.isEmpty() || start.startsWith("<")))
                || (start.startsWith("<")
                        && !context.hasExtension("csv", "tsv", "tab")
                        && (start.contains("</") || start.contains("/>")));
    }

    private static boolean startsWith(byte[] start, byte[] signature) {
        return start.length >= signature.length
                && Arrays.equals(start, 0, signature.length, signature, 0, signature.length);
    }
}
