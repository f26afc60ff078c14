package io.crmpath.input;

import static io.crmpath.diagnostic.Words.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.FileFailure;
import io.crmpath.diagnostic.Limit;
import io.crmpath.diagnostic.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a text table with FastCSV. A line on which that stops for a stray quote is handed to {@link LooseLine}. */
final class CsvGrid implements Grid {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([^\"\\r\\n])\"?[\\r\\n]");

    private final TextSource text;
    private final Reading reading;
    private final char separator;
    private final Handler handler = new Handler();
    private Iterator<Line> parser;
    private long linesBefore;
    private int width;

    CsvGrid(TextSource text, String sample, Reading reading) throws IOException {
        this.text = text;
        this.reading = reading;
        Matcher hint = EXCEL_HINT.matcher(sample);
        int skip = Math.max(requireNonNullElse(reading.options().skip(), 0), hint.lookingAt() ? 1 : 0);
        Character stated = reading.options().separator();
        this.separator =
                stated != null ? stated : hint.lookingAt() ? hint.group(1).charAt(0) : detect(sample, skip, reading);
        try {
            while (linesBefore < skip && text.readLine() != null) {
                text.needOnlyFrom(++linesBefore);
            }
        } catch (Refusal limit) {
            throw limit.fatalAt(reading.at(linesBefore + 1));
        }
        this.parser = newParser();
    }

    /** The separator that gives the best header. Among equals the comma wins, or the tab if the name says so. */
    private static char detect(String sample, int skip, Reading reading) {
        List<String> lines = sample.lines()
                .skip(skip)
                .filter(line -> !line.isBlank())
                .limit(HeaderChoice.LINES)
                .toList();
        char best = reading.hasExtension("tsv", "tab") ? '\t' : ',';
        for (char candidate : SEPARATORS) {
            if (HeaderChoice.BETTER.compare(header(lines, candidate, reading), header(lines, best, reading)) > 0) {
                best = candidate;
            }
        }
        return best;
    }

    private static HeaderChoice header(List<String> lines, char separator, Reading reading) {
        return HeaderChoice.of(
                lines.stream()
                        .map(line -> LooseLine.split(line, separator, 0))
                        .filter(line -> !line.isEmpty())
                        .toList(),
                reading);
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
        try {
            if (!parser.hasNext()) {
                return null;
            }
            Line line = parser.next();
            text.needOnlyFrom(line.number());
            return handler.spacedQuote ? reread() : checked(line);
        } catch (UncheckedIOException e) {
            throw FileFailure.reading(reading.name(), requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof CrmPathException undecodable) {
                    throw undecodable;
                }
                if (cause instanceof Refusal limit) {
                    throw limit.fatalAt(reading.at(handler.line));
                }
                if (String.valueOf(cause.getMessage()).contains("maximum buffer size")) {
                    throw reading.fatal(
                            "limit-exceeded",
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
            Line line = LooseLine.split(requireNonNullElse(text.readLine(), ""), separator, handler.line);
            if (line.fault() != null && line.fault().code().equals(LooseLine.UNCLOSED)) {
                // Nobody can tell where this row ends, so nothing after it can be trusted.
                throw line.fault();
            }
            linesBefore = handler.line;
            parser = newParser();
            return line;
        } catch (Refusal refusal) {
            throw refusal.fatalAt(reading.at(handler.line));
        } catch (IOException e) {
            throw FileFailure.reading(reading.name(), e);
        }
    }

    /** Two stray quotes in one column make valid CSV that swallows the rows between them. */
    private Line checked(Line line) {
        width = Math.max(width, line.cells().size());
        int index = handler.brokenCell;
        if (index >= 0 && width > 1) {
            String whole = String.valueOf(separator).repeat(index)
                    + line.cells().get(index)
                    + String.valueOf(separator).repeat(line.cells().size() - index - 1);
            if (whole.lines()
                    .allMatch(part -> part.chars().filter(c -> c == separator).count() == width - 1)) {
                reading.listener()
                        .accept(Diagnostic.warning(
                                "rows-in-quotes",
                                reading.at(line.number()),
                                quote(line.text(index))
                                        + " is read as one quoted cell, but its lines look like whole rows",
                                "if its quotes belong to the text, double them and put quotes around each cell"));
            }
        }
        return line;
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
        private List<@Nullable Object> cells = new ArrayList<>();
        private long line = 1;
        private long size;
        private boolean spacedQuote;
        private int brokenCell;

        @Override
        protected void beginRecord(long startingLine) {
            cells = new ArrayList<>(Math.max(1, width));
            line = linesBefore + startingLine;
            size = 0;
            spacedQuote = false;
            brokenCell = -1;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            size += length;
            Limit.CELL.check(length);
            Limit.RECORD.check(size);
            Limit.COLUMNS.check(cells.size() + 1L);
            String cell = length == 0 ? "" : new String(buffer, offset, length);
            spacedQuote |=
                    !quoted && cell.startsWith(" ") && cell.stripLeading().startsWith("\"");
            brokenCell = quoted && cell.indexOf('\n') >= 0 ? cells.size() : brokenCell;
            cells.add(CellGuard.remove(cell));
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            addField(buffer, offset, length, false);
        }

        @Override
        protected void setEmpty() {
            cells.add("");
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
