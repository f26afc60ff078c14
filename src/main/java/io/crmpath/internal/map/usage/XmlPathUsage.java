package io.crmpath.internal.map.usage;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.map.column.Locators;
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

/**
 * Samples the paths in the first XML records, so that a {@link ColumnUsage} can suggest alternatives for an absent
 * column.
 */
final class XmlPathUsage {
    private static final int SAMPLE_SIZE = 500;
    private static final int MAX_SUGGESTIONS = 3;
    private static final Pattern PREDICATE_OR_PREFIX = Pattern.compile("\\[[^\\[\\]]*]|\\b[\\w-]+:(?!:)");

    private final ExpectedColumns expected;
    private final Locators locators;
    private final Outline outline = new Outline();

    /** For each column, the paths in its XPath that have matched nothing so far. */
    private final Map<String, List<XmlPath>> unseen = new HashMap<>();

    private int rows;

    XmlPathUsage(ExpectedColumns expected, Locators locators) {
        this.expected = expected;
        this.locators = locators;
    }

    void count(Row row) {
        if (rows++ < SAMPLE_SIZE) {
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

    /** Whether each path in the column's XPath has matched, in this row or an earlier one. */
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

    /**
     * Diagnoses an absent column: an error if a name in it is a typo for one in the records, and otherwise a warning.
     */
    Diagnostic diagnose(String column, Position input) {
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
                        .anyMatch(other -> !mentioned.contains(other) && AbsentColumns.isTypo(name, other)));
        UnlocatedProblem problem = UnlocatedProblem.warning(
                Code.UNKNOWN_COLUMN,
                expected.position(column) + " asks for " + quote(absent.toString()) + ", which no record has",
                hint(absent.toString(), paths));
        Position position = input.inColumn(column);
        return (misspelt ? problem.at(position) : problem.asWarningAt(position)).about(column);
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

    /**
     * Suggests paths with a similar spelling or last step, or else lists those that share the longest prefix with the
     * column.
     */
    private static String hint(String column, List<String> paths) {
        List<String> columnNames = names(column);
        List<String> similar = paths.stream()
                .filter(path ->
                        Spelling.isTypo(column, path) && !withoutDigits(path).equals(withoutDigits(column)))
                .toList();
        if (similar.isEmpty() && !column.contains("[")) {
            similar = paths.stream()
                    .filter(path -> Spelling.isTypo(last(columnNames), last(names(path))))
                    .toList();
        }
        if (!similar.isEmpty()) {
            return similar.stream()
                    .limit(MAX_SUGGESTIONS)
                    .map(MessageText::quote)
                    .collect(joining(" or ", "did you mean ", "?"));
        }
        ToIntFunction<String> shared = path -> {
            int at = Arrays.mismatch(columnNames.toArray(), names(path).toArray());
            return at < 0 ? columnNames.size() : at;
        };
        int longestPrefix = paths.stream().mapToInt(shared).max().orElse(0);
        List<String> siblings = paths.stream()
                .filter(path ->
                        shared.applyAsInt(path) == longestPrefix && names(path).size() <= longestPrefix + 1)
                .map(MessageText::quote)
                .toList();
        return siblings.isEmpty()
                ? "remove it from the mapping, unless other inputs have it"
                : "the records have " + MessageText.list(siblings);
    }

    /**
     * The outermost paths under which no value is read, although they hold some. {@code xml:lang} does not count as a
     * value.
     */
    List<String> unused() {
        Set<String> unused = new LinkedHashSet<>();
        for (Outline.Entry entry : expected.isLoop() ? List.<Outline.Entry>of() : outline.entries()) {
            Outline.Entry outermost = entry;
            for (Outline.Entry ancestor = entry.parent();
                    ancestor != null && !ancestor.isRead();
                    ancestor = ancestor.parent()) {
                outermost = ancestor;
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

    /** Digits are ignored because MARC's tag 100 is not a typo for 110. */
    private static String withoutDigits(String path) {
        return path.replaceAll("\\d", "");
    }

    private static String withoutPredicatesOrPrefixes(String path) {
        return PREDICATE_OR_PREFIX.matcher(path).replaceAll("");
    }

    private static List<String> names(String path) {
        return List.of(withoutPredicatesOrPrefixes(path).replace("@", "").split("/", -1));
    }

    private static String last(List<String> names) {
        return names.get(names.size() - 1);
    }
}
