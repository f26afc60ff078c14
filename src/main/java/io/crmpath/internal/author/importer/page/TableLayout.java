package io.crmpath.internal.author.importer.page;

import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.value.iri.IriSyntax;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The header of a field table, and how to read its rows. */
public final class TableLayout {
    public static final Pattern ARROW = Pattern.compile("-+\\s*(?:>|&gt;)|[→⟶]|—>|&rarr;");

    private static final Pattern ID = Pattern.compile("[A-Za-z]+[._]\\d+\\S*");
    private static final Pattern SPACED_HEADER =
            Pattern.compile("(?i)(identifier|field id|filed id) name description (crm|ontology) path");
    private static final List<Heading> TRAILING_HEADINGS =
            List.of(Heading.SET_VALUE, Heading.EXPECTED_COLLECTION, Heading.EXPECTED_MODEL);

    private final List<Heading> headings;

    private TableLayout(List<Heading> headings) {
        this.headings = headings;
    }

    /**
     * The layout that a line announces, if it is the header of a field table. If the columns are delimited only by
     * spaces, the layout has no headings, and its rows are read by {@link #readSpaced}.
     */
    static Optional<TableLayout> of(Line line) {
        List<Heading> headings = line.cells().stream().map(Heading::of).toList();
        if (headings.contains(Heading.PATH) && !line.heading()) {
            return Optional.of(new TableLayout(headings));
        }
        return SPACED_HEADER.matcher(line.text()).matches()
                ? Optional.of(new TableLayout(List.of()))
                : Optional.empty();
    }

    boolean startsWithPath() {
        return headings.indexOf(Heading.PATH) == 0;
    }

    /** Empty if the line is not a row of this table. */
    Optional<PublishedField> read(Line line) {
        if (line.heading() || (line.cells().size() == 1 && headings.size() != 1)) {
            return headings.isEmpty() ? readSpaced(line) : Optional.empty();
        }
        return readCells(withoutStrayPipes(line));
    }

    /** A pipe in a cell's text splits the cell in two, and shifts the path column. This joins the extra cells again. */
    private Line withoutStrayPipes(Line line) {
        int expected = headings.indexOf(Heading.PATH);
        int path = IntStream.range(0, line.cells().size())
                .filter(i -> i >= expected && ARROW.matcher(line.cell(i)).find())
                .findFirst()
                .orElse(expected);
        if (!line.copied() || expected <= 0 || path == expected) {
            return line;
        }
        List<String> cells = new ArrayList<>(line.cells());
        for (int surplus = path - expected; surplus > 0; surplus--) {
            int empty = cells.subList(0, expected + surplus).lastIndexOf("");
            int text = headings.subList(0, expected).contains(Heading.DESCRIPTION)
                    ? headings.indexOf(Heading.DESCRIPTION)
                    : expected - 1;
            if (empty >= 0) {
                cells.remove(empty);
            } else {
                cells.set(text, cells.get(text) + " | " + cells.remove(text + 1));
            }
        }
        return new Line(cells, line.position(), false, true);
    }

    private Optional<PublishedField> readCells(Line line) {
        int expected = headings.indexOf(Heading.PATH);
        boolean collapsed = line.copied() && line.cells().size() < headings.size();
        int path = ARROW.matcher(line.cell(expected)).find() || !collapsed
                ? expected
                : IntStream.range(0, line.cells().size())
                        .filter(i -> ARROW.matcher(line.cell(i)).find())
                        .findFirst()
                        .orElse(expected);
        if (line.cells().size() <= path
                && !ID.matcher(line.cell(headings.indexOf(Heading.ID))).matches()) {
            return Optional.empty();
        }
        Map<Heading, String> cells = new EnumMap<>(Heading.class);
        for (int i = path == expected ? 0 : expected; i < headings.size(); i++) {
            cells.merge(
                    headings.get(i),
                    line.cell(i - expected + path),
                    (first, second) -> first.isEmpty() ? second : first);
        }
        if (path != expected) {
            readBeforePath(line.cells().subList(0, path), cells);
        }
        if (collapsed) {
            reassignTrailingCells(cells);
        }
        return Optional.of(new PublishedField(cells, line));
    }

    /**
     * Assigns the cells before the path when one of them is missing. The id is recognised by its form, such as LAF.6;
     * the group stands before it, and the name and description after it.
     */
    private static void readBeforePath(List<String> before, Map<Heading, String> cells) {
        int id = IntStream.range(0, before.size())
                .filter(i -> ID.matcher(before.get(i)).matches())
                .findFirst()
                .orElse(-1);
        List<Heading> order = List.of(Heading.GROUP, Heading.ID, Heading.NAME, Heading.DESCRIPTION);
        for (int i = Math.max(0, id - 1); i < before.size() && i - id + 1 < order.size(); i++) {
            cells.put(order.get(i - id + 1), before.get(i));
        }
    }

    /**
     * Reassigns the last cells of a row whose empty cells a browser has dropped. An IRI is the set value. A name is the
     * expected collection or the expected model, depending on the row's type.
     */
    private static void reassignTrailingCells(Map<Heading, String> cells) {
        List<String> found = TRAILING_HEADINGS.stream()
                .map(cells::remove)
                .filter(cell -> cell != null && !cell.isEmpty())
                .toList();
        boolean reference = !cells.getOrDefault(Heading.TYPE, "").matches("(?i)collection.*|string");
        found.forEach(cell -> cells.put(
                IriSyntax.isAbsolute(cell)
                        ? Heading.SET_VALUE
                        : reference ? Heading.EXPECTED_MODEL : Heading.EXPECTED_COLLECTION,
                cell));
    }

    /**
     * Reads "group_82_formed_from Formed from This field… --> P95i…", where the id repeats the name, and so shows where
     * the name ends.
     */
    private static Optional<PublishedField> readSpaced(Line line) {
        Matcher arrow = ARROW.matcher(line.text());
        if (!arrow.find()) {
            return Optional.empty();
        }
        String[] idAndRest = line.text().substring(0, arrow.start()).strip().split(" ", 2);
        String rest = idAndRest.length > 1 ? idAndRest[1] : "";
        String nameInId = Spelling.fold(idAndRest[0].replaceFirst("^[A-Za-z]+_\\d+", ""));
        Matcher sentence = Pattern.compile("\\b(This|The) field|$").matcher(rest);
        int nameEnd = IntStream.rangeClosed(1, Math.min(rest.length(), 200))
                .filter(end -> (end == rest.length() || rest.charAt(end) == ' ')
                        && Spelling.fold(rest.substring(0, end)).equals(nameInId))
                .findFirst()
                .orElseGet(() -> sentence.find() ? sentence.start() : rest.length());
        return Optional.of(new PublishedField(
                Map.of(
                        Heading.ID,
                        idAndRest[0],
                        Heading.NAME,
                        rest.substring(0, nameEnd).strip(),
                        Heading.DESCRIPTION,
                        rest.substring(nameEnd).strip(),
                        Heading.PATH,
                        line.text().substring(arrow.start())),
                line));
    }
}
