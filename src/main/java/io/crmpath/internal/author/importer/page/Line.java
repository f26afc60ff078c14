package io.crmpath.internal.author.importer.page;

import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.value.cell.Cells;
import java.util.List;

/**
 * One line of a page: a row of cells, or a heading or paragraph as a single cell.
 *
 * @param copied whether the line comes from copied text, where a browser may have dropped empty cells or moved them to
 *     the end
 */
public record Line(List<String> cells, Position position, boolean heading, boolean copied) {

    public static Line of(List<String> cells, Position position) {
        return new Line(cells.stream().map(Cells::trim).toList(), position, false, false);
    }

    String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    public String text() {
        return cells.stream().filter(cell -> !cell.isEmpty()).collect(joining(" | "));
    }
}
