package io.crmpath.internal.map.column;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.ColumnName;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.xpath.XmlPath;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Resolves column names for the rows of a header.
 *
 * @param prefixes the namespace prefixes that an XPath may use
 */
public record Locators(Map<String, String> prefixes) {
    /**
     * Resolves a column for reading its value. The precedence is: exact name, join, parent row ({@code ../}), XPath or
     * JSON Pointer, with a table's header also matched ignoring case and spacing.
     *
     * @throws UnlocatedProblem if several columns have the name, or if the input is XML and the name is not a valid
     *     XPath
     */
    public CellLocator find(String name, Header header) {
        return find(name, header, false);
    }

    /** Resolves a column for a loop, where the bare name of a join means the joined rows. */
    public CellLocator findItems(String name, Header header) {
        return find(name, header, true);
    }

    private CellLocator find(String name, Header header, boolean forLoop) {
        Optional<JoinedName> joined =
                JoinedName.parse(name, header.joins()).filter(route -> forLoop || !route.isRows());
        OwnCell exact = unique(name, header, name.strip()::equals);
        if (exact.index() >= 0 && !(forLoop && joined.isPresent())) {
            return exact;
        }
        if (joined.isPresent()) {
            return relatedCell(joined.get()::rows, joined.get().rest(), forLoop);
        }
        ColumnName parts = ColumnName.parse(name);
        if (parts.levelsUp() > 0 && (header.kind() != Header.Kind.XML || header.isJoined())) {
            return relatedCell(Locators::parentOf, parts.relativeToParent(), forLoop);
        }
        if (header.kind() == Header.Kind.XML) {
            return new XmlCell(name, XmlPath.of(name, prefixes));
        }
        return parts.rest().equals(Row.SELF) ? WholeRow.INSTANCE : inexact(name, parts.pointer(), header);
    }

    private static List<Row> parentOf(Row row) {
        Row parent = row.parent();
        return parent == null ? List.of() : List.of(parent);
    }

    private CellLocator relatedCell(Function<Row, List<Row>> rows, String name, boolean forLoop) {
        return new RelatedCell(rows, name, header -> find(name, header, forLoop));
    }

    private static OwnCell inexact(String name, Pointer pointer, Header header) {
        OwnCell loose = header.isTable()
                ? unique(name, header, other -> normaliseHeader(other).equals(normaliseHeader(name)))
                : OwnCell.ABSENT;
        if (loose.index() >= 0
                || (header.kind() == Header.Kind.SHEET && pointer.steps().size() > 1)) {
            return loose;
        }
        OwnCell first = unique(name, header, pointer.steps().get(0)::equals);
        return first.index() < 0 ? first : new OwnCell(first.index(), pointer.rest());
    }

    private static OwnCell unique(String name, Header header, Predicate<String> test) {
        int[] found = IntStream.range(0, header.names().size())
                .filter(i -> test.test(header.names().get(i)))
                .toArray();
        if (found.length > 1) {
            throw repeated(name, found[0], found[1], "rename one of them");
        }
        return found.length == 0 ? OwnCell.ABSENT : OwnCell.at(found[0]);
    }

    public static UnlocatedProblem repeated(String name, int first, int second, String hint) {
        return new UnlocatedProblem(
                Code.REPEATED_COLUMN,
                "columns " + (first + 1) + " and " + (second + 1) + " are both headed " + quote(name),
                hint);
    }

    /** Normalises a header's case, spaces, underscores and hyphens. Symbols stay, since "Price $" is not "Price €". */
    public static String normaliseHeader(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .replaceAll("[\\s\\p{Z}_-]+", "")
                .toLowerCase(Locale.ROOT);
    }
}
