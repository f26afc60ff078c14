package io.crmpath.internal.map.bind;

import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.BoundedCache;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.InvisibleChars;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.base.text.Nfc;
import io.crmpath.internal.map.rule.Source;
import io.crmpath.internal.map.source.SheetCellReader;
import io.crmpath.internal.map.source.SourceReader;
import io.crmpath.internal.map.source.SourceReaders;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.TypedCell;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the keys of one side of a join. Keys are compared as text, so that 7 in a spreadsheet joins 7 in a text file.
 * Not thread-safe.
 */
public final class JoinKeys {
    private static final String DELIMITER = "\0";
    private static final Pattern ZERO_DECIMALS = Pattern.compile("\\.0+$");

    /** The key sources of one side of a join. Thread-safe. */
    record Side(List<Source> sources, SourceReaders factory, BoundedCache<Header, List<SourceReader>> cache) {
        Side(List<Source> sources, SourceReaders factory) {
            this(sources, factory, new BoundedCache<>(512));
        }

        List<SourceReader> readers(Header header) {
            return cache.get(
                    header,
                    absent -> sources.stream()
                            .map(source -> factory.idReader(source, header))
                            .toList());
        }
    }

    private final Side side;
    private final Consumer<Diagnostic> warnings;
    private List<SourceReader> readers = List.of();

    JoinKeys(Side side, Consumer<Diagnostic> warnings) {
        this.side = side;
        this.warnings = warnings;
    }

    /**
     * The keys of a row: none if a key column is empty, and several if one holds a list.
     *
     * @throws CrmPathException if a cell cannot be read
     */
    public List<String> of(Row row, String file) {
        readers = side.readers(row.header());
        List<String> keys = List.of("");
        for (SourceReader reader : readers) {
            try {
                keys = extended(
                        keys,
                        reader.extract(
                                row,
                                SheetCellReader.Use.ID,
                                warning -> warnings.accept(warning.asWarningAt(
                                        reader.position(row, Position.of(file), warning.origin())))));
            } catch (UnlocatedProblem problem) {
                Position position = reader.position(row, Position.of(file), problem.origin());
                throw problem.fatalAt(position);
            }
        }
        return keys;
    }

    /** The position of the keys that were read last. */
    public Position position(Row row, String file) {
        return readers.get(0).position(row, Position.of(file), null);
    }

    private static List<String> extended(List<String> keys, @Nullable Cell cell) {
        if (!(cell instanceof ListCell)) {
            List<String> longer = new ArrayList<>(keys.size());
            for (int i = 0; cell != null && i < keys.size(); i++) {
                longer.add(keys.get(i) + text(cell) + DELIMITER);
            }
            return longer;
        }
        Set<String> parts = new LinkedHashSet<>();
        Cells.mapValues(cell, item -> {
            parts.add(text(item));
            return item;
        });
        if (keys.size() > 1 && parts.size() > 1) {
            throw new UnlocatedProblem(
                            Code.UNEQUAL_LISTS,
                            Cells.quoted(cell) + " is a second list in one key",
                            "let only one column of `keys` have several values")
                    .from(cell.origin());
        }
        return keys.stream()
                .flatMap(key -> parts.stream().map(part -> key + part + DELIMITER))
                .toList();
    }

    private static String text(Cell cell) {
        String text = InvisibleChars.strip(Cells.text(cell));
        return cell instanceof TypedCell typed && typed.kind() == TypedCell.Kind.NUMBER
                ? ZERO_DECIMALS.matcher(text).replaceFirst("")
                : Nfc.of(text);
    }

    /** Formats a key for a message. */
    public static String format(String key) {
        return Pattern.compile(DELIMITER)
                .splitAsStream(key)
                .map(MessageText::quote)
                .collect(joining(" + "));
    }
}
