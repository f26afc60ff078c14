package io.crmpath.internal.value.type;

import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.ColumnOptions;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.TextCell;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads the values of one field, with everything that depends only on the field precomputed. */
@FunctionalInterface
public interface ValueReader {
    /**
     * Reads one value.
     *
     * @param cell as {@link Cells#normalise} gives it, but not a list
     * @param options values of {@link ColumnOptions}
     * @param warnings receives a warning if the reading may not be the intended one
     * @throws UnlocatedProblem if the value does not fit the type
     */
    Value read(Cell cell, Options options, Consumer<UnlocatedProblem> warnings);

    /** The shortest way to write an IRI as a value: a local id, a language code, a prefixed name, or else the IRI. */
    default String shorten(String iri) {
        return iri;
    }

    /** Whether this label is all that a record needs to give for this concept. */
    default boolean mints(String label, String iri) {
        return false;
    }

    /** The value for a text, read with default options; empty if the text is invalid. */
    default Optional<Value> tryRead(String text) {
        try {
            return Optional.of(read(new TextCell(text), Options.NONE, warning -> {}));
        } catch (UnlocatedProblem problem) {
            return Optional.empty();
        }
    }

    /** The shortest text that names this IRI; empty if none does. */
    default Optional<String> textOf(String iri) {
        String shortest = shorten(iri);
        return tryRead(shortest)
                .filter(value -> value.node().isURI() && value.text().equals(iri))
                .map(value -> shortest);
    }
}
