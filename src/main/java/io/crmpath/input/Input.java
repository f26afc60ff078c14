package io.crmpath.input;

import static java.util.Objects.requireNonNull;

import io.crmpath.facade.Facade;
import io.crmpath.facade.Internal;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.option.Option;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.read.InputForm;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.detect.FileInputs;
import io.crmpath.internal.read.jdbc.JdbcReader;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Records to be read: a file, a folder, a stream, Java objects, a query result or a source of your own. Immutable; each
 * setter returns a modified copy.
 *
 * <p>The file format (CSV and other delimited text, workbooks, JSON, JSON Lines or XML, plain or gzipped), the
 * encoding, the delimiter and the header row are detected. The setters override both the detection and a mapping's
 * {@code input}. An invalid setting throws an {@link IllegalArgumentException}.
 */
public final class Input extends Facade<RowInput> {
    private final RowInput source;

    /** For crmpath's own use, and not part of the API. Get an instance from the factory methods. */
    @Internal
    public Input(RowInput source) {
        super(source);
        this.source = source;
    }

    /**
     * A file, which is opened when a conversion reaches it; or a folder, whose tables, JSON and XML files are read in
     * the order of their names, with those in its subfolders.
     */
    public static Input of(Path file) {
        return of(FileSource.of(file));
    }

    /** A file on the class path, in a jar or in a string. */
    public static Input of(FileSource file) {
        return new Input(FileInputs.of(requireNonNull(file, "file")));
    }

    /**
     * The files in a folder whose relative paths match a glob, in the order of their names. {@code *.xml} matches those
     * in the folder itself, and {@code **.xml} those in its subfolders too.
     */
    public static Input matching(Path folder, String glob) {
        return new Input(FileInputs.matching(requireNonNull(folder, "folder"), requireNonNull(glob, "glob")));
    }

    /** A stream with the content of a file, under that file's name. It can be read once, and is left open. */
    public static Input of(InputStream stream, String name) {
        return new Input(FileInputs.of(FileSource.of(stream, name)).as(InputForm.STREAM));
    }

    /**
     * Records given as maps. Messages number them from 1, and none may be null. Each is copied as it is read, so one
     * map may be reused.
     */
    public static Input of(Iterable<? extends Map<String, ?>> records) {
        return ofObjects(records);
    }

    /** Records given as maps. The stream is consumed as the conversion goes, and is left open. */
    public static Input of(Stream<? extends Map<String, ?>> records) {
        return ofObjects(records);
    }

    /** The remaining rows of a query, with its column labels as headers. The result set is left open. */
    public static Input of(ResultSet rows) {
        requireNonNull(rows, "rows");
        return of("query", context -> new JdbcReader(rows, context));
    }

    /**
     * Records given as Java records, beans, Jackson objects or maps. A property's name is its key or column, so
     * {@code nameLanguage} is the key {@code name_language}. Jackson's {@code @JsonProperty} renames a property and
     * {@code @JsonIgnore} hides it. In a named module, a class must be public and exported, or its package open to
     * {@code io.crmpath}.
     */
    public static Input ofObjects(Iterable<?> records) {
        requireNonNull(records, "records");
        return from("records", () -> reader(records.iterator()));
    }

    /** As {@link #ofObjects(Iterable)}. The stream is consumed as the conversion goes, and is left open. */
    public static Input ofObjects(Stream<?> records) {
        requireNonNull(records, "records");
        return from("records", () -> reader(records.iterator()));
    }

    /** Records from a source of your own, under a name for messages. */
    public static Input from(String name, RecordSource source) {
        requireNonNull(source, "source");
        return of(requireNonNull(name, "name"), context -> new RecordSourceReader(source, context));
    }

    private static Input of(String name, Function<ReadContext, RowReader> opener) {
        return new Input(new RowInput(
                name, Optional.empty(), Optional.empty(), Options.NONE, InputForm.STREAM, opener, Optional::empty));
    }

    private static RecordReader reader(Iterator<?> records) {
        return () -> records.hasNext() ? requireNonNull(records.next(), "a record is null") : null;
    }

    /** A copy with another name in messages. The new name's extension does not affect how the input is read. */
    public Input named(String newName) {
        return new Input(source.named(requireNonNull(newName, "newName")));
    }

    /** Sets the encoding of a text file. A byte-order mark takes precedence. */
    public Input encoding(Charset encoding) {
        return new Input(source.with(
                source.options().withValues(ReadOptions.ENCODING, List.of(requireNonNull(encoding, "encoding")))));
    }

    /** Sets the CSV delimiter. */
    public Input separator(char separator) {
        return with(ReadOptions.SEPARATOR, String.valueOf(separator));
    }

    /** Sets how many lines, or rows of a sheet, to skip before the header. */
    public Input skip(int lines) {
        return with(ReadOptions.SKIP, Integer.toString(lines));
    }

    /** Chooses the sheet of a workbook, by name or by 1-based number. */
    public Input sheet(String sheet) {
        return with(ReadOptions.SHEET, sheet);
    }

    /**
     * Selects the records: in JSON by a JSON Pointer, in which {@code *} stands for every item, and in XML by an XPath.
     */
    public Input records(String pointer) {
        return with(ReadOptions.RECORDS, pointer);
    }

    /**
     * Sets any option by its name and value under a mapping's {@code input}, as in {@code option("separator", "tab")}.
     */
    public Input option(String name, String... values) {
        requireNonNull(values, "values");
        return with(ReadOptions.ALL.named(requireNonNull(name, "name")), values);
    }

    /** The name that messages use. */
    public String name() {
        return source.name();
    }

    /** The file, if this input is one. */
    public Optional<Path> file() {
        return source.file();
    }

    private Input with(Option<?> option, String... values) {
        return new Input(source.with(source.options().with(option, values)));
    }

    @Override
    public String toString() {
        return name();
    }
}
