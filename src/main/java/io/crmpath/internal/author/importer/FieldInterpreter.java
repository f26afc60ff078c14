package io.crmpath.internal.author.importer;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.author.importer.page.Heading;
import io.crmpath.internal.author.importer.page.PublishedField;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.model.load.BundledFile;
import io.crmpath.internal.model.load.ValueKinds;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.internal.value.type.PathEnd;
import io.crmpath.model.ValueType;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns published rows into fields: parses their paths and types, and assigns keys. It never changes a row's meaning.
 */
final class FieldInterpreter {
    private static final Pattern TYPE = Pattern.compile("(?s)([^\\[]*)(?:\\[(.*)])?.*");

    /** The bundled collection that each class implies. */
    private static final Map<String, String> COLLECTIONS = Map.of(
            "E52",
            "timespan",
            "E54",
            "dimension",
            "E33_E41",
            "name",
            "E41",
            "name",
            "E42",
            "identifier",
            "E33",
            "statement",
            "E13",
            "data-assignment",
            "E65",
            "creation");

    /** One AAT id, perhaps beside its label or as the URL of its page. */
    private static final Pattern AAT_CONCEPT = Pattern.compile("(?i)\\D*?aat[:/ ]\\s*(300\\d{6})\\D*");

    private final Ontology ontology = Ontology.bundled();
    private final Problems problems;
    private final String modelWords;
    private final Set<String> usedKeys = new HashSet<>(Set.of("id"));
    private final Set<String> valueNodes = new HashSet<>();
    private final SideBranches branches = new SideBranches();
    private final Map<String, PublishedField> seen = new HashMap<>();

    private FieldInterpreter(String title, List<PublishedField> rows, Problems problems) {
        this.problems = problems;
        this.modelWords = Slug.of(title, "_") + "_";
        for (PublishedField row : rows) {
            usedKeys.add(Spelling.fold(row.get(Heading.ID)));
            labelledEnd(row).ifPresent(valueNodes::add);
        }
    }

    /** Interprets the rows. If a field's name starts with the title's words, its key omits them. */
    static List<ImportedField> interpret(String title, List<PublishedField> rows, Problems problems) {
        FieldInterpreter interpreter = new FieldInterpreter(title, rows, problems);
        return rows.stream().flatMap(row -> interpreter.interpret(row).stream()).toList();
    }

    /** The node at which a row ends, if it has one path and that node has a label. */
    private Optional<String> labelledEnd(PublishedField row) {
        try {
            List<ParsedPath> paths = new PathCorrector(correction -> {}, branches)
                    .read(row.get(Heading.PATH))
                    .paths();
            return paths.size() == 1
                            && paths.get(0).last().target() instanceof ParsedPath.NodeTarget node
                            && node.label() != null
                    ? Optional.of(node.toString())
                    : Optional.empty();
        } catch (UnlocatedProblem reportedLater) {
            return Optional.empty();
        }
    }

    /** Empty for a row that only repeats an earlier one. */
    private Optional<ImportedField> interpret(PublishedField row) {
        List<String> corrections = new ArrayList<>();
        PublishedPaths cell;
        try {
            cell = new PathCorrector(corrections::add, branches).read(row.get(Heading.PATH));
        } catch (UnlocatedProblem problem) {
            warn(
                    Code.UNREADABLE_ROW,
                    row,
                    "cannot be used, but stays in the file: " + problem.problem(),
                    problem.hint());
            ImportedField comment = new ImportedField(row, List.of(), List.of());
            comment.problem = problem.problem();
            comment.key = key(comment);
            return Optional.of(comment);
        }
        List<ParsedPath> paths = new ArrayList<>(withMetatype(cell.paths()));
        PublishedField earlier =
                row.get(Heading.ID).isEmpty() ? null : seen.putIfAbsent(row.get(Heading.ID) + paths, row);
        if (earlier != null) {
            warn(
                    Code.REPEATED_ROW,
                    row,
                    "has the id and path of the row at " + earlier.line().position() + ", so the two are one field",
                    "nothing is needed, unless one of them is wrong");
            return Optional.empty();
        }
        List<String> distinct = corrections.stream().distinct().toList();
        distinct.forEach(correction -> warn(
                Code.MENDED_PATH,
                row,
                "has a typo: " + correction,
                "check that this is what was meant; the published form is kept under `erratum`"));

        Matcher published = TYPE.matcher(row.get(Heading.TYPE));
        ValueType stated = published.matches() ? stated(published.group(1), row) : null;
        // Of a row's paths, one that ends where another row's value goes cannot carry this row's value. It only links
        // the two, as a leaving links to the member.
        List<ParsedPath> own = paths.stream()
                .filter(path -> !valueNodes.contains(path.last().target().toString()))
                .toList();
        List<ParsedPath> valuePaths = own.stream().allMatch(ParsedPath::endsInConstant) ? paths : own;
        paths.add(0, paths.remove(paths.indexOf(ValuePathChooser.choose(valuePaths, stated, row.get(Heading.NAME)))));
        ImportedField field = new ImportedField(row, paths, distinct);
        field.entityClass = cell.start();
        Matcher concept = AAT_CONCEPT.matcher(field.defaultValue);
        if (concept.matches() && !field.defaultValue.matches("aat:\\d+|" + Pattern.quote(Namespaces.AAT) + "\\d+")) {
            field.changes.add("its set value " + quote(field.defaultValue) + " is read as aat:" + concept.group(1));
            warn(
                    Code.MENDED_PATH,
                    row,
                    "has a typo: " + field.changes.get(field.changes.size() - 1),
                    "check that this is what was meant");
            field.defaultValue = "aat:" + concept.group(1);
        }
        setType(field, stated, requireNonNullElse(published.group(2), ""));
        field.key = key(field);
        return Optional.of(field);
    }

    /**
     * In {@code P2 -> E55 -> P2 -> E55 "Gender"} the first type is the value, unless that type is another row's value.
     */
    private List<ParsedPath> withMetatype(List<ParsedPath> paths) {
        ParsedPath path = paths.get(0);
        int step = path.steps().size() - 2;
        ParsedPath.NodeTarget type = step < 0 ? null : PathNodes.node(path, step);
        if (paths.size() > 1
                || !path.endsInConstant()
                || type == null
                || type.constant() != null
                || valueNodes.contains(type.toString())
                || !ontology.anyIsA(PathNodes.classes(type), "E55")) {
            return paths;
        }
        String constant = String.valueOf(
                Objects.requireNonNull(PathNodes.node(path, step + 1)).constant());
        ParsedPath labelled = type.label() != null
                ? path
                : PathNodes.withNode(
                        path, step, PathNodes.withLabel(type, branches.label(path.toString(), "\"" + constant + "\"")));
        return List.of(new ParsedPath(labelled.steps().subList(0, step + 1)), labelled);
    }

    private @Nullable ValueType stated(String text, PublishedField row) {
        String folded = Spelling.fold(text);
        ValueType type = Arrays.stream(ValueType.values())
                .filter(known -> ValueKinds.of(known).publishedNames().contains(folded))
                .findFirst()
                .orElse(null);
        if (type == null && !folded.isEmpty()) {
            warn(
                    Code.UNKNOWN_TYPE,
                    row,
                    "has the unknown type " + quote(text.strip()) + ", so its path decides",
                    "correct `type` in the model file if need be");
        }
        return type;
    }

    private void setType(ImportedField field, @Nullable ValueType stated, String inBrackets) {
        PublishedField row = field.row;
        String end = field.path().last().target() instanceof ParsedPath.NodeTarget node
                ? node.classes().get(0).text()
                : "";
        boolean impliesCollection = end.equals("E52")
                || end.equals("E54")
                || !row.get(Heading.EXPECTED_COLLECTION).isEmpty();
        field.type = stated != null
                ? stated
                : impliesCollection && !end.isEmpty()
                        ? ValueType.COLLECTION
                        : ValueKinds.infer(PathEnd.of(field.path(), ontology));
        if (field.type == ValueType.COLLECTION) {
            String named = Slug.of(inBrackets.isEmpty() ? row.get(Heading.EXPECTED_COLLECTION) : inBrackets, "-");
            field.collection = named.isEmpty()
                    ? COLLECTIONS.getOrDefault(end, "")
                    : BundledFile.COLLECTIONS.stream()
                            .filter(bundled -> Spelling.fold(bundled).equals(Spelling.fold(named)))
                            .findFirst()
                            .orElse(named);
            if (named.isEmpty() && stated != null && !field.collection.isEmpty()) {
                warn(
                        Code.UNNAMED_COLLECTION,
                        row,
                        "names no collection, so its class chooses " + quote(field.collection),
                        "correct `collection` in the model file if need be");
            }
            return;
        }
        field.refersTo = Arrays.stream(
                        (inBrackets.isEmpty() ? row.get(Heading.EXPECTED_MODEL) : inBrackets).split("[,/;]", -1))
                .map(FieldInterpreter::segment)
                .filter(name -> !name.isEmpty())
                .toList();
        if (stated == ValueType.STRING && !end.isEmpty()) {
            boolean appellation = ontology.anyIsA(List.of(ontology.resolve(end)), "E41");
            warn(
                    Code.TEXT_AT_CLASS,
                    row,
                    "is text, but its path ends at " + end
                            + (appellation
                                    ? "; the text goes to P190"
                                    : "; an IRI is the node, and other text labels it"),
                    "nothing is needed if that is what was meant");
        }
    }

    /**
     * The IRI segment for a model's published name. A bundled model keeps its segment, so that IRIs agree across files.
     */
    static String segment(String name) {
        String slug = Slug.of(
                Normalizer.normalize(name.strip().replaceFirst("^\\[?[A-Z]+\\.\\d+]?[_ ]", ""), Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .replaceAll("[^\\p{Alnum}]", " "),
                "-");
        return slug.matches("digital-(resource|object)s?") ? "digital-resource" : slug;
    }

    private String key(ImportedField field) {
        boolean isLabel = field.isUsable()
                && field.path().steps().size() == 1
                && field.path().last().property().text().equals("rdfs:label");
        String whole = Stream.of(Heading.KEY, Heading.NAME)
                .map(heading -> Slug.of(field.row.get(heading), "_"))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseGet(() -> !field.isUsable()
                        ? "row"
                        : Slug.of(
                                ontology.resolve(field.path().last().property().text())
                                        .words(),
                                "_"))
                .replaceAll("[^\\p{Ll}\\p{Lo}0-9_]", "");
        String full = whole.matches("[\\p{Ll}\\p{Lo}].*") ? whole : "field_" + whole;
        Stream<String> choices = Stream.of(
                isLabel ? "label" : "", full.startsWith(modelWords) ? full.substring(modelWords.length()) : "", full);
        return Stream.concat(
                        choices,
                        IntStream.rangeClosed(2, Limit.FIELDS.maximum() + 2).mapToObj(number -> full + "_" + number))
                .filter(key -> key.matches("[\\p{Ll}\\p{Lo}].*") && (isLabel || !key.equals("label")))
                .filter(key -> usedKeys.add(Spelling.fold(key)))
                .findFirst()
                .orElseThrow();
    }

    private void warn(Code code, PublishedField row, String message, String hint) {
        problems.add(Diagnostic.warning(code, row.line().position(), row.title() + " " + message, hint)
                .about(row.get(Heading.PATH)));
    }
}
