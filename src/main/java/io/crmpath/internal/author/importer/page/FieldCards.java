package io.crmpath.internal.author.importer.page;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a page that has a small table for each field: an attribute and its value in each row, and the field's name in a
 * heading above the table or in a row.
 */
final class FieldCards {
    private FieldCards() {}

    /** Empty if the page has no such table. */
    static List<PublishedField> read(List<Line> lines) {
        List<PublishedField> fields = new ArrayList<>();
        String heading = "";
        List<Line> card = new ArrayList<>();
        for (Line line : lines) {
            if (line.cells().size() == 1
                    || (isAttribute(line)
                            && card.stream().anyMatch(earlier -> earlier.cell(0).equals(line.cell(0))))) {
                field(heading, card).ifPresent(fields::add);
                card.clear();
                heading = line.heading() ? line.text() : heading;
            }
            if (isAttribute(line)) {
                card.add(line);
            }
        }
        field(heading, card).ifPresent(fields::add);
        return fields;
    }

    static boolean isPathRow(Line line) {
        return Heading.of(line.cell(0)) == Heading.PATH
                && TableLayout.ARROW.matcher(Notation.plain(line.cell(1))).find();
    }

    private static boolean isAttribute(Line line) {
        return line.cells().size() > 1 && Heading.of(line.cell(0)) != Heading.OTHER;
    }

    private static Optional<PublishedField> field(String heading, List<Line> card) {
        Map<Heading, String> cells = new EnumMap<>(Heading.class);
        card.stream()
                .filter(line -> !line.cell(1).matches("(?i)n/a|[—–-]"))
                .forEach(line -> cells.put(Heading.of(line.cell(0)), line.cell(1)));
        cells.putIfAbsent(Heading.NAME, heading);
        return card.stream()
                .filter(line -> Heading.of(line.cell(0)) == Heading.PATH)
                .findFirst()
                .map(line -> new PublishedField(cells, line));
    }
}
