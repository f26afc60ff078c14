package io.crmpath.input;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Internal;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Records to be read: a file, a stream, Java maps or a query result. Immutable; the settings return a changed copy.
 *
 * <p>The kind of a file (CSV and its relatives, Excel, JSON or JSON Lines, plain or gzipped), its encoding, its separator
 * and its header row are detected. The settings overrule that, and overrule a mapping's {@code input} too.
 */
public final class Input {
    private final String name;
    private final @Nullable Path file;
    private final Function<Reading, RowReader> opener;
    private final ReadOptions options;

    private Input(String name, @Nullable Path file, Function<Reading, RowReader> opener, ReadOptions options) {
        this.name = name;
        this.file = file;
        this.opener = opener;
        this.options = options;
    }

    /** A file. It is opened when a conversion reaches it. */
    public static Input of(Path file) {
        return new Input(file.toString(), file, reading -> FileKinds.open(file, reading), ReadOptions.DETECT);
    }

    /** A stream with the content of a file, under a name for messages. It can be read once, and is left open. */
    public static Input of(InputStream stream, String name) {
        return new Input(name, null, reading -> FileKinds.open(stream, reading), ReadOptions.DETECT);
    }

    /** Records given as maps. Messages number them from 1. */
    public static Input of(Iterable<? extends Map<String, ?>> records) {
        return new Input("records", null, reading -> new MapReader(records.iterator()), ReadOptions.DETECT);
    }

    /** Records given as maps. The stream is consumed as the conversion goes, and is left open. */
    public static Input of(Stream<? extends Map<String, ?>> records) {
        return new Input("records", null, reading -> new MapReader(records.iterator()), ReadOptions.DETECT);
    }

    /** The remaining rows of a query, with its column labels as headers. The result set is left open. */
    public static Input of(ResultSet rows) {
        return new Input("query", null, reading -> new JdbcReader(rows, reading), ReadOptions.DETECT);
    }

    /** This input under another name in messages. */
    public Input named(String newName) {
        return new Input(newName, file, opener, options);
    }

    /** Sets the encoding of a text file. A byte-order mark still wins. */
    public Input encoding(Charset encoding) {
        return with(new ReadOptions(encoding, null, null, null, null));
    }

    /** Sets what parts the cells of a row. */
    public Input separator(char separator) {
        return with(new ReadOptions(null, separator, null, null, null));
    }

    /** Sets how many lines, or rows of a sheet, stand above the header. */
    public Input skip(int lines) {
        return with(new ReadOptions(null, null, lines, null, null));
    }

    /** Chooses the sheet of a workbook, by name or by its number from 1. */
    public Input sheet(String sheet) {
        return with(new ReadOptions(null, null, null, sheet, null));
    }

    /** Selects the records of a JSON file by a JSON Pointer, in which {@code *} stands for every item. */
    public Input records(String pointer) {
        return with(new ReadOptions(null, null, null, null, Pointer.parse(pointer)));
    }

    /** The name that messages use. */
    public String name() {
        return name;
    }

    /** The file, if this input is one. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /**
     * Starts reading.
     *
     * @param isHeader tells the names that a header row is expected to hold
     * @param listener hears of what the reader assumed or passed over
     */
    @Internal
    public RowReader open(ReadOptions fallback, Predicate<String> isHeader, Consumer<Diagnostic> listener) {
        return opener.apply(new Reading(name, options.over(fallback), isHeader, listener));
    }

    @Internal
    public int skippedLines(ReadOptions fallback) {
        return requireNonNullElse(options.over(fallback).skip(), 0);
    }

    private Input with(ReadOptions changed) {
        return new Input(name, file, opener, changed.over(options));
    }

    @Override
    public String toString() {
        return name;
    }
}
