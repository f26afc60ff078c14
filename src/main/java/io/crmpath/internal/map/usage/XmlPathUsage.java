package io.crmpath.internal.map.usage;

import static io.crmpath.internal.base.text.Words.quote;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.base.text.Words;
import io.crmpath.internal.map.locate.Locators;
import io.crmpath.internal.read.Outline;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.xpath.NodesRead;
import io.crmpath.internal.read.xpath.XmlNode;
import io.crmpath.internal.read.xpath.XmlPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Notes what the first XML records hold, for a {@link ColumnUsage} to say what there is in place of a column. */
final class XmlPathUsage {
    private static final int SAMPLED = 500;
    private static final int SUGGESTIONS = 3;
    private static final Pattern PREDICATE_OR_PREFIX = Pattern.compile("\\[[^\\[\\]]*]|\\b[\\w-]+:(?!:)");

    private final ExpectedColumns expected;
    private final Locators locators;
    private final Outline outline = new Outline();

    /** For each column, the paths in it that have led to nothing so far. */
    private final Map<String, List<XmlPath>> unseen = new HashMap<>();

    private int rows;

    XmlPathUsage(ExpectedColumns expected, Locators locators) {
        this.expected = expected;
        this.locators = locators;
    }

    void count(Row row) {
        if (rows++ < SAMPLED) {
            Set<XmlNode> read = new HashSet<>();
            if (!expected.isLoop()) {
                addRead(expected, row.node(), read);
            }
            outline.add(row, read::contains);
        }
    }

    private void addRead(ExpectedColumns level, XmlNode from, Set<XmlNode> read) {
        try {
            level.allValues()
                    .forEach(column -> NodesRead.ofValue(XmlPath.of(column, locators.prefixes()), from, read::add));
            level.loops()
                    .forEach((each, items) -> NodesRead.ofItems(XmlPath.of(each, locators.prefixes()), from, read::add)
                            .forEach(item -> addRead(items, item, read)));
        } catch (UnlocatedProblem reportedWithTheRecord) {
            read.add(from);
        }
    }

    /** Whether each path in the column has led somewhere, in this row or an earlier one. */
    boolean has(Row row, String column) {
        try {
            List<XmlPath> paths = unseen.computeIfAbsent(
                    column,
                    name -> new ArrayList<>(
                            XmlPath.of(name, locators.prefixes()).paths()));
            paths.removeIf(path -> !path.evaluate(row.node()).equals(List.of()));
            return paths.isEmpty();
        } catch (UnlocatedProblem reportedWithTheRecord) {
            return true;
        }
    }

    boolean isEmpty() {
        return rows == 0;
    }

    /** An error if the column has a name that the records have with a slip, and otherwise a warning. */
    Diagnostic judge(String column, Position input) {
        List<String> paths = outline.entries().stream().map(Outline.Entry::path).toList();
        Set<String> present =
                paths.stream().flatMap(path -> names(path).stream()).collect(Collectors.toSet());
        Set<String> mentioned = mentioned(expected).collect(Collectors.toSet());
        XmlPath absent = unseen.getOrDefault(
                        column, XmlPath.of(column, locators.prefixes()).paths())
                .get(0);
        boolean misspelt = absent.names().stream()
                .filter(name -> !present.contains(name))
                .anyMatch(name -> present.stream()
                        .anyMatch(other -> !mentioned.contains(other) && AbsentColumns.isSlip(name, other)));
        UnlocatedProblem problem = UnlocatedProblem.doubt(
                Code.UNKNOWN_COLUMN,
                expected.position(column) + " asks for " + quote(absent.toString()) + ", which no record has",
                hint(absent.toString(), paths));
        Position place = input.inColumn(column);
        return (misspelt ? problem.at(place) : problem.asWarningAt(place)).about(column);
    }

    /** Warns of columns such as {@code //name}, unless the row is the whole file anyway. */
    List<Diagnostic> wholeFilePaths(Row row, Position input) {
        XmlNode parent = row.node().parent();
        return expected.names().stream()
                .filter(column -> parent != null
                        && parent.isElement()
                        && XmlPath.of(column, locators.prefixes()).searchesDocument())
                .map(column -> Diagnostic.warning(
                                Code.WHOLE_FILE_PATH,
                                input.inColumn(column),
                                expected.position(column) + " asks for " + quote(column) + ", which gives each "
                                        + quote(row.node().name().local()) + " the values of the whole file",
                                "write " + quote("." + column.strip())
                                        + " to search inside it, or start with /descendant:: if the whole file is meant")
                        .about(column))
                .toList();
    }

    /** Suggests paths that are spelt alike or end alike, or else lists those that go furthest along with the column. */
    private static String hint(String column, List<String> paths) {
        List<String> own = names(column);
        List<String> near = paths.stream()
                .filter(path ->
                        Spelling.isSlip(column, path) && !digitless(path).equals(digitless(column)))
                .toList();
        if (near.isEmpty() && !column.contains("[")) {
            near = paths.stream()
                    .filter(path -> Spelling.isSlip(last(own), last(names(path))))
                    .toList();
        }
        if (!near.isEmpty()) {
            return near.stream().limit(SUGGESTIONS).map(Words::quote).collect(joining(" or ", "did you mean ", "?"));
        }
        ToIntFunction<String> shared = path -> {
            int at = Arrays.mismatch(own.toArray(), names(path).toArray());
            return at < 0 ? own.size() : at;
        };
        int most = paths.stream().mapToInt(shared).max().orElse(0);
        List<String> beside = paths.stream()
                .filter(path -> shared.applyAsInt(path) == most && names(path).size() <= most + 1)
                .map(Words::quote)
                .toList();
        return beside.isEmpty()
                ? "remove it from the mapping, unless other inputs have it"
                : "the records have " + Words.list(beside);
    }

    /** The outermost paths of a record that hold values, none of which is read. A language is no value. */
    List<String> unused() {
        Set<String> unused = new LinkedHashSet<>();
        for (Outline.Entry entry : expected.isLoop() ? List.<Outline.Entry>of() : outline.entries()) {
            Outline.Entry outermost = entry;
            for (Outline.Entry above = entry.parent(); above != null && !above.isRead(); above = above.parent()) {
                outermost = above;
            }
            if (entry.sample() != null && !entry.isRead() && !entry.path().endsWith("@xml:lang")) {
                unused.add(outermost.path());
            }
        }
        return List.copyOf(unused);
    }

    private Stream<String> mentioned(ExpectedColumns level) {
        return Stream.concat(
                level.names().stream().flatMap(name -> XmlPath.of(name, locators.prefixes()).names().stream()),
                level.loops().values().stream().flatMap(this::mentioned));
    }

    /** MARC's 100 is no slip for 110. */
    private static String digitless(String path) {
        return path.replaceAll("\\d", "");
    }

    private static String bare(String path) {
        return PREDICATE_OR_PREFIX.matcher(path).replaceAll("");
    }

    private static List<String> names(String path) {
        return List.of(bare(path).replace("@", "").split("/", -1));
    }

    private static String last(List<String> names) {
        return names.get(names.size() - 1);
    }
}
