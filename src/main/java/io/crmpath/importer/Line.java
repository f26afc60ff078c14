package io.crmpath.importer;

import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.cell.Cells;
import java.util.List;

/**
 * One line of a page: a row of cells, or a heading or paragraph as a single cell.
 *
 * @param copied whether it comes from text, where a browser may have dropped its empty cells or moved them to its end
 */
record Line(List<String> cells, Position position, boolean heading, boolean copied) {

    static Line of(List<String> cells, Position position) {
        return new Line(cells.stream().map(Cells::trim).toList(), position, false, false);
    }

    String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    String text() {
        return cells.stream().filter(cell -> !cell.isEmpty()).collect(joining(" | "));
    }
}
