package io.crmpath.internal.read.csv;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.encoding.ChunkCutter;
import io.crmpath.internal.read.encoding.ChunkSource;
import io.crmpath.internal.read.encoding.DecodedText;
import io.crmpath.internal.read.table.Grid;
import io.crmpath.internal.read.table.HeaderChoice;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.TextCell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads CSV with FastCSV. A line that FastCSV rejects for a stray quote is reparsed by {@link LenientCsvLine}. */
public final class CsvGrid implements Grid {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([^\"\\r\\n])\"?[\\r\\n]");

    private static final Pattern LINE_BREAK = Pattern.compile("\\r\\n?|\\n");

    private final DecodedText text;
    private final ReadContext context;
    private final char separator;
    private final boolean quoted;
    private final Handler handler = new Handler();
    private Iterator<Line> parser;
    private long linesBefore;
    private CsvChecks checks;
    private int linesChecked;
    private @Nullable Line last;
    private final ChunkSource chunks;

    public CsvGrid(DecodedText text, String sample, ReadContext context) throws IOException {
        this.text = text;
        this.chunks = new ChunkSource(text, context.name());
        this.context = context;
        this.quoted = isQuoted(context);
        Matcher hint = EXCEL_HINT.matcher(sample);
        int skip = Math.max(context.options().get(ReadOptions.SKIP).orElse(0), hint.lookingAt() ? 1 : 0);
        Character configured = context.options().get(ReadOptions.SEPARATOR).orElse(null);
        this.separator = configured != null
                ? configured
                : hint.lookingAt() ? hint.group(1).charAt(0) : detect(sample, skip, context);
        try {
            while (linesBefore < skip && text.readLine() != null) {
                text.keepFromLine(++linesBefore);
            }
        } catch (UnlocatedProblem limit) {
            throw limit.fatalAt(context.at(linesBefore + 1));
        }
        this.parser = newParser();
        this.checks = new CsvChecks(context, separator, 0);
    }

    /**
     * Picks the delimiter that gives the best header. A tie goes to the comma, or to the tab in a .tsv or .tab file.
     */
    private static char detect(String sample, int skip, ReadContext context) {
        List<String> lines = sample.lines()
                .skip(skip)
                .filter(line -> !line.isBlank())
                .limit(HeaderChoice.LINES)
                .toList();
        char best = context.hasExtension("tsv", "tab") ? '\t' : ',';
        for (char candidate : SEPARATORS) {
            if (HeaderChoice.BETTER.compare(header(lines, candidate, context), header(lines, best, context)) > 0) {
                best = candidate;
            }
        }
        return best;
    }

    private static HeaderChoice header(List<String> lines, char separator, ReadContext context) {
        return HeaderChoice.of(
                lines.stream()
                        .map(line -> isQuoted(context)
                                ? LenientCsvLine.split(line, separator, 0)
                                : UnquotedLine.split(line, separator, 0))
                        .filter(line -> !line.isEmpty())
                        .toList(),
                context);
    }

    private static boolean isQuoted(ReadContext context) {
        return context.options().get(ReadOptions.QUOTE).orElse(true);
    }

    private Iterator<Line> newParser() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .maxBufferSize(2 * Limit.CELL.maximum())
                .build(handler, text)
                .iterator();
    }

    @Override
    public @Nullable Line next() {
        last = quoted ? nextQuoted() : nextUnquoted();
        return last == null ? null : checks.unescapeFormulas(last);
    }

    @Override
    public @Nullable Function<ReadContext, Grid> cut() {
        Line previous = last;
        if (previous == null || separator >= 0x80) {
            return null;
        }
        ChunkCutter.Text chunk =
                chunks.next(quoted ? separator : ChunkCutter.NO_QUOTING, () -> lineAfter(previous), this::resume);
        int width = checks.width();
        return chunk == null ? null : other -> new CsvChunk(chunk, quoted, new CsvChecks(other, separator, width));
    }

    private void resume(long linesCut) {
        linesBefore = linesCut;
        parser = newParser();
    }

    private static long lineAfter(Line line) {
        return line.number()
                + 1
                + line.cells().stream()
                        .mapToLong(cell -> LINE_BREAK
                                .matcher(String.valueOf(cell))
                                .results()
                                .count())
                        .sum();
    }

    private @Nullable Line nextUnquoted() {
        try {
            text.keepFromLine(++linesBefore);
            String line = text.readLine();
            return line == null ? null : UnquotedLine.split(line, separator, linesBefore);
        } catch (UnlocatedProblem limit) {
            throw limit.fatalAt(context.at(linesBefore));
        } catch (IOException e) {
            throw FileFailure.reading(context.name(), e);
        }
    }

    private @Nullable Line nextQuoted() {
        try {
            if (!parser.hasNext()) {
                return null;
            }
            Line line = parser.next();
            text.keepFromLine(line.number());
            if (handler.hasSpaceBeforeQuote) {
                return reread();
            }
            if (linesChecked < HeaderChoice.LINES && !line.isEmpty()) {
                linesChecked++;
                checks = new CsvChecks(
                        context,
                        separator,
                        Math.max(checks.width(), line.cells().size()));
            }
            checks.warnOfSwallowedRows(line, handler.multilineCell);
            return line;
        } catch (UncheckedIOException e) {
            throw FileFailure.reading(context.name(), requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            // FastCSV wraps any exception from below, including those from the caller's own stream.

            for (Throwable cause = e; cause != null; cause = cause.getCause()) {

                if (cause instanceof UnlocatedProblem limit) {
                    throw limit.fatalAt(context.at(handler.line));
                }
                if (cause instanceof Error error) {
                    throw error;
                }
                if (cause instanceof RuntimeException foreign && !(cause instanceof CsvParseException)) {
                    throw foreign;
                }
                if (String.valueOf(cause.getMessage()).contains("maximum buffer size")) {
                    throw context.fatal(
                            Code.LIMIT_EXCEEDED,
                            handler.line,
                            Limit.CELL.exceeded().problem(),
                            "look on this line for a quote that is never closed");
                }
            }
            return reread();
        }
    }

    private Line reread() {
        try {
            text.rewindTo(handler.line);
            Line line = LenientCsvLine.split(requireNonNullElse(text.readLine(), ""), separator, handler.line);
            if (line.error() != null && line.error().code().equals(Code.UNCLOSED_QUOTE)) {
                // The end of this row is unknown, so nothing after it can be trusted.
                throw line.error();
            }
            linesBefore = handler.line;
            parser = newParser();
            return line;
        } catch (UnlocatedProblem problem) {
            throw problem.fatalAt(context.at(handler.line));
        } catch (IOException e) {
            throw FileFailure.reading(context.name(), e);
        }
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public boolean isRectangular() {
        return true;
    }

    @Override
    public void close() {
        text.close();
    }

    private final class Handler extends CsvCallbackHandler<Line> {
        private List<@Nullable Cell> cells = new ArrayList<>();
        private long line = 1;
        private long size;
        private boolean hasSpaceBeforeQuote;
        private int multilineCell;

        @Override
        protected void beginRecord(long startingLine) {
            cells = new ArrayList<>(Math.max(1, checks.width()));
            line = linesBefore + startingLine;
            size = 0;
            hasSpaceBeforeQuote = false;
            multilineCell = -1;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            size += length;
            Limit.CELL.check(length);
            Limit.RECORD.check(size);
            Limit.COLUMNS.check(cells.size() + 1L);
            String cell = length == 0 ? "" : new String(buffer, offset, length);
            hasSpaceBeforeQuote |=
                    !quoted && cell.startsWith(" ") && cell.stripLeading().startsWith("\"");
            multilineCell = quoted && cell.indexOf('\n') >= 0 ? cells.size() : multilineCell;
            cells.add(length == 0 ? TextCell.EMPTY : new TextCell(cell));
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            addField(buffer, offset, length, false);
        }

        @Override
        protected void setEmpty() {
            cells.add(TextCell.EMPTY);
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return cells.size();
        }

        @Override
        protected Line buildRecord() {
            return new Line(cells, line, null);
        }
    }
}
