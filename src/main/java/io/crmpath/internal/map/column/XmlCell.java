package io.crmpath.internal.map.column;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.xpath.XmlNode;
import io.crmpath.internal.read.xpath.XmlPath;
import io.crmpath.internal.read.xpath.XmlText;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.Origin;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.cell.TypedCell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The result of an XPath, evaluated from a row's node. Several nodes give a list, in which an empty node keeps its
 * position.
 *
 * @param name the path as the mapping spells it
 * @param parts the path, split where the paths of the paired columns branch off
 */
record XmlCell(String name, XmlPath path, List<XmlPath> parts, XmlWarnings checks) implements CellLocator {
    /** As in a spreadsheet, further digits are only floating-point noise. */
    private static final MathContext DIGITS = new MathContext(15);

    private record NodeOrigin(Row row, XmlNode node, String name) implements Origin {
        @Override
        public Position position(Position record) {
            String column = row.path().isEmpty() || name.startsWith("/")
                    ? name
                    : name.equals(Row.SELF) ? row.path() : row.path() + "/" + name;
            return Position.of(row.position(record).file(), node.line(), 0).inColumn(column);
        }
    }

    XmlCell(String name, XmlPath path) {
        this(name, path, List.of(path), XmlWarnings.of(path, List.of()));
    }

    /** So {@code entry/name} and {@code entry/@lang} have an item for each entry, as JSON Pointers would. */
    @Override
    public CellLocator pairedWith(List<CellLocator> others) {
        List<XmlPath> paths = others.stream()
                .filter(XmlCell.class::isInstance)
                .map(other -> ((XmlCell) other).path)
                .toList();
        return new XmlCell(name, path, path.splitAtBranches(paths), XmlWarnings.of(path, paths));
    }

    @Override
    public @Nullable Cell read(Row row) {
        return read(row, warning -> {});
    }

    @Override
    public @Nullable Cell read(Row row, Consumer<UnlocatedProblem> warnings) {
        checks.check(row.node(), warnings);
        return Cells.normalise(read(row, row.node(), 0, warnings));
    }

    private Cell read(Row row, XmlNode from, int part, Consumer<UnlocatedProblem> warnings) {
        if (part == parts.size()) {
            Origin origin = new NodeOrigin(row, from, name);
            XmlWarnings.checkText(from, origin, warnings);
            return new TextCell(XmlText.of(from), origin);
        }
        Object result = parts.get(part).evaluate(from);
        if (!(result instanceof List<?> nodes)) {
            return result instanceof Double number ? number(number) : new TextCell(result.toString());
        }
        if (nodes.size() == 1) {
            return read(row, (XmlNode) nodes.get(0), part + 1, warnings);
        }
        List<@Nullable Cell> items = new ArrayList<>(nodes.size());
        for (Object node : nodes) {
            items.add(read(row, (XmlNode) node, part + 1, warnings));
        }
        return new ListCell(items);
    }

    private TypedCell number(double number) {
        if (!Double.isFinite(number)) {
            throw new UnlocatedProblem(
                    Code.BAD_NUMBER,
                    quote(path.toString()) + " gives " + number + ", since an operand is absent, not a number or 0",
                    "correct the value; to skip records that lack it, calculate inside a loop over it");
        }
        if (Math.abs(number) >= Math.pow(10, DIGITS.getPrecision())) {
            throw new UnlocatedProblem(
                    Code.BAD_NUMBER,
                    quote(path.toString()) + " gives more digits than XPath calculates with",
                    "read the number by its path alone");
        }
        return TypedCell.number(new BigDecimal(number, DIGITS).stripTrailingZeros());
    }

    @Override
    public List<Row> items(Row row) {
        String steps = (row.path().isEmpty() ? "" : "/") + path;
        return path.select(row.node()).stream()
                .map(node -> node.equals(row.node()) ? row : Row.of(node).asItemOf(row, steps))
                .toList();
    }

    @Override
    public boolean isIn(Row row) {
        try {
            Object result = path.evaluate(row.node());
            return result instanceof List<?> nodes ? !nodes.isEmpty() : !result.equals("");
        } catch (UnlocatedProblem reportedWithTheRecord) {
            return true;
        }
    }

    @Override
    public Position position(Row row, Position record, String column) {
        List<XmlNode> nodes = nodes(row);
        return new NodeOrigin(row, nodes.size() == 1 ? nodes.get(0) : row.node(), column).position(record);
    }

    private List<XmlNode> nodes(Row row) {
        try {
            return path.select(row.node());
        } catch (UnlocatedProblem noNodes) {
            return List.of();
        }
    }
}
