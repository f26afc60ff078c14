package io.crmpath.internal.map.usage;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.column.Locators;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a mapping against rows that have no common header: JSON and XML records, and the items of loops. A single row
 * may lack any column, so a column is known to be absent only after the last row.
 */
public final class ColumnUsage {
    /** For this many records, loops and joins are inspected even if all their columns have been seen. */
    private static final int SAMPLE_SIZE = 500;

    private final ExpectedColumns expected;
    private final Locators locators;
    private final boolean tablesAreChecked;
    private final Set<String> unseen;
    private final JsonKeyUsage keys;
    private final XmlPathUsage xml;
    private final Map<String, ColumnUsage> loops = new LinkedHashMap<>();
    private final Map<String, ColumnUsage> joins = new LinkedHashMap<>();
    private @Nullable Row first;
    private long rows;

    /** @param tablesAreChecked whether the header of a table is checked before its rows, which then need no counting */
    public ColumnUsage(ExpectedColumns expected, Locators locators, boolean tablesAreChecked) {
        this.expected = expected;
        this.locators = locators;
        this.tablesAreChecked = tablesAreChecked;
        this.unseen = new LinkedHashSet<>(expected.names());
        this.keys = new JsonKeyUsage(expected);
        this.xml = new XmlPathUsage(expected, locators);
        expected.loops().forEach((each, items) -> loops.put(each, new ColumnUsage(items, locators, false)));
        expected.joins().forEach((name, joined) -> joins.put(name, new ColumnUsage(joined, locators, true)));
    }

    public void count(Row row) {
        if (row.error() != null || (expected.names().isEmpty() && joins.isEmpty())) {
            return;
        }
        first = rows++ == 0 ? row : first;
        if (row.header().kind() == Header.Kind.RECORD) {
            keys.count(row.header());
        } else if (row.header().kind() == Header.Kind.XML) {
            xml.count(row);
        }
        if (!unseen.isEmpty()) {
            unseen.removeIf(name -> has(row, name));
        }
        if (!loops.isEmpty() || !joins.isEmpty()) {
            countInside(row);
        }
    }

    /** Whether further rows can change the findings. If not, {@link #count(Header)} is enough. */
    public boolean needsMoreRows() {
        return !(expected.names().isEmpty() && joins.isEmpty()) && (rows <= SAMPLE_SIZE || hasUnseen());
    }

    /** Counts a valid row by its header alone, since any JSON record may bring a key that is new. */
    public void count(Header header) {
        if (header.kind() == Header.Kind.RECORD && rows > 0) {
            keys.count(header);
        }
    }

    private void countInside(Row row) {
        loops.forEach((each, items) -> {
            if (rows <= SAMPLE_SIZE || items.hasUnseen()) {
                items(row, each).forEach(items::count);
            }
        });
        joins.forEach((name, joined) -> {
            if (rows <= SAMPLE_SIZE || joined.hasUnseen()) {
                row.joined(name).forEach(joined::count);
            }
        });
    }

    private boolean hasUnseen() {
        return !unseen.isEmpty()
                || Stream.concat(loops.values().stream(), joins.values().stream())
                        .anyMatch(ColumnUsage::hasUnseen);
    }

    private boolean has(Row row, String name) {
        boolean stepsOut = name.startsWith("..");
        if (row.header().kind() == Header.Kind.XML) {
            return xml.has(row, name);
        }
        if (row.header().kind() == Header.Kind.RECORD && !stepsOut) {
            return keys.has(row, name);
        }
        try {
            boolean has = (row.header().isTable() && tablesAreChecked)
                    || locators.find(name, row.header()).isIn(row);
            if (!has && stepsOut) {
                keys.recordMissInParent(row, name);
            }
            return has;
        } catch (UnlocatedProblem reportedWithTheRecord) {
            return true;
        }
    }

    private List<Row> items(Row row, String each) {
        try {
            return locators.findItems(each, row.header()).items(row);
        } catch (UnlocatedProblem reportedWithTheRecord) {
            return List.of();
        }
    }

    /** Whether any record so far has had this column of the mapping. */
    public boolean hasSeen(String column) {
        return expected.names().contains(column)
                ? !unseen.contains(column)
                : loops.values().stream().anyMatch(items -> items.hasSeen(column));
    }

    /** After the last record, reports the columns that no record had, and those that the mapping does not use. */
    public List<Diagnostic> findings(Position input) {
        List<Diagnostic> findings = new ArrayList<>();
        Map<Position, List<String>> unused = new LinkedHashMap<>();
        addFindings(input, findings, unused);
        unused.forEach((position, names) -> findings.add(AbsentColumns.unused(expected.reader(), names, position)));
        return findings;
    }

    private void addFindings(Position input, List<Diagnostic> findings, Map<Position, List<String>> unused) {
        if (first == null) {
            return;
        }
        Position position = Position.of(first.position(input).file());
        for (String name : unseen) {
            findings.add(
                    xml.isEmpty()
                            ? expected.absences().diagnose(keys.absence(name), position)
                            : xml.diagnose(name, position));
        }
        if (!xml.isEmpty()) {
            findings.addAll(xml.wholeFilePaths(first, position));
        }
        String path = first.path().isEmpty() ? "" : first.path() + "/";
        Stream.concat(keys.unusedKeys().stream(), xml.unused().stream())
                .forEach(name -> unused.computeIfAbsent(position, absent -> new ArrayList<>())
                        .add(quote(path + name)));
        loops.values().forEach(items -> items.addFindings(input, findings, unused));
        joins.values().forEach(joined -> joined.addFindings(input, findings, unused));
    }

    /**
     * Checks a single record. A record may lack any key, so this reports only the absent columns that have unused keys
     * in their place.
     */
    public List<Diagnostic> singleRecordFindings(Position record) {
        if (first == null) {
            return List.of();
        }
        List<Diagnostic> problems = new ArrayList<>();
        unseen.stream()
                .map(keys::absence)
                .filter(absence -> !absence.others().isEmpty())
                .forEach(absence -> problems.add(expected.absences().diagnose(absence, record)));
        loops.values().forEach(items -> problems.addAll(items.singleRecordFindings(record)));
        return problems;
    }
}
