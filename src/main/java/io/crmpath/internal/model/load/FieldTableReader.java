package io.crmpath.internal.model.load;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.model.DisabledField;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.value.type.PathEnd;
import io.crmpath.model.Field;
import io.crmpath.model.FieldGroup;
import io.crmpath.model.FieldTable;
import io.crmpath.model.PathNode;
import io.crmpath.model.Route;
import io.crmpath.model.ValueType;
import io.crmpath.ontology.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads what model files and collection files have in common: root, nodes, groups and fields. */
final class FieldTableReader {
    static final List<String> SETTINGS = List.of("root", "along", "nodes", "groups", "fields");

    private final Ontology ontology;
    private final Problems problems;
    private final Problems findings;
    private final Predicate<String> collectionRepeats;

    /** The disabled fields of each table that has been read. The table itself omits them. */
    final Map<FieldTable, List<DisabledField>> disabled = new HashMap<>();

    /**
     * @param problems collects the errors that prevent a file from loading
     * @param findings collects what {@code check} reports; a model with such errors loads, but is not run by default
     */
    FieldTableReader(Ontology ontology, Problems problems, Problems findings, Predicate<String> collectionRepeats) {
        this.ontology = ontology;
        this.problems = problems;
        this.findings = findings;
        this.collectionRepeats = collectionRepeats;
    }

    FieldTable read(Settings settings) {
        int errorsBefore = problems.errorCount();
        List<YamlNode> rows = settings.items("fields");
        if (rows.size() > Limit.FIELDS.maximum()) {
            throw Limit.FIELDS.exceeded().fatalAt(settings.position("fields"));
        }
        List<FieldDraft> drafts = new ArrayList<>();
        List<DisabledField> disabledFields = new ArrayList<>();
        for (YamlNode row : rows) {
            Settings field = Settings.of(row, problems);
            if (field.text("disabled").isPresent()) {
                FieldDraft.readDisabled(field).ifPresent(disabledFields::add);
            } else {
                FieldDraft.read(field, problems).ifPresent(drafts::add);
            }
        }
        List<WrittenPath> along = WrittenPath.parse(settings.scalars("along"), problems);

        List<Term> root = rootClasses(settings);
        Map<String, String> names = nodeNames(settings);
        GraphBuilder graph = new GraphBuilder(root, names, ontology, findings);
        GraphBuilder forLinkedArt = new GraphBuilder(root, names, ontology, findings);
        along.forEach(path -> graph.declare(path, false));
        for (FieldDraft draft : drafts) {
            graph.declare(draft.path(), true);
            draft.along().forEach(path -> graph.declare(path, false));
        }
        List<Field> fields = drafts.stream()
                .map(draft -> resolve(draft, graph, forLinkedArt))
                .toList();
        List<Route> rootRoutes =
                along.stream().map(path -> graph.add(path, false, null)).toList();
        FieldTable table = new FieldTable(fields, groups(settings), graph.build(), rootRoutes);
        if (problems.errorCount() == errorsBefore) {
            checkReferences(settings, table);
        }
        disabled.put(table, List.copyOf(disabledFields));
        return table;
    }

    private Field resolve(FieldDraft draft, GraphBuilder graph, GraphBuilder forLinkedArt) {
        Term entityClass = entityClass(draft, graph.rootClasses());
        Route route = graph.add(draft.path(), true, entityClass);
        List<Route> along = draft.along().stream()
                .map(path -> graph.add(path, false, entityClass))
                .toList();
        String collection = draft.collection();
        ValueType type = requireNonNullElse(
                draft.type(),
                collection == null
                        ? ValueKinds.infer(PathEnd.of(draft.path().path(), ontology))
                        : ValueType.COLLECTION);
        boolean singleByDefault = collection == null
                ? ValueKinds.of(type).holdsOneValue()
                        || PathRules.givesContent(route.last().property())
                : !collectionRepeats.test(collection);
        Route linkedArt = draft.linkedArt() == null ? null : forLinkedArt.add(draft.linkedArt(), true, entityClass);
        return new Field(
                draft.text(),
                draft.setValue(),
                draft.match(),
                draft.erratum(),
                route,
                along,
                linkedArt,
                type,
                requireNonNullElse(draft.single(), singleByDefault),
                entityClass);
    }

    private @Nullable Term entityClass(FieldDraft draft, List<Term> root) {
        YamlNode.Text name = draft.entityClass();
        if (name == null) {
            return null;
        }
        Term type = new TermChecker(ontology, findings).resolve(name.value(), true, name::position);
        if (ontology.definition(type).isPresent()
                && root.stream()
                        .noneMatch(own -> ontology.isA(type, own)
                                || ontology.definition(own).isEmpty())) {
            findings.error(
                    Code.WRONG_DOMAIN,
                    name.position(),
                    quote(draft.key()) + " is for " + type + ", which is not a subclass of " + root.get(0),
                    "move the field to a model with that root");
        }
        return type;
    }

    /** If the root is missing, returns an unknown class, which fits every domain and so causes no follow-up errors. */
    private List<Term> rootClasses(Settings settings) {
        TermChecker terms = new TermChecker(ontology, findings);
        return settings.required("root", "E74")
                .map(root -> Arrays.stream(root.value().split("/", -1))
                        .map(name -> terms.resolve(name.strip(), true, root::position))
                        .toList())
                .orElse(List.of(ontology.resolve("none")));
    }

    private Map<String, String> nodeNames(Settings settings) {
        Settings nodes = settings.group("nodes");
        Map<String, String> names = new HashMap<>();
        for (YamlNode.Member member : nodes.members()) {
            nodes.parsed(member.name(), NameSyntax::segment).ifPresent(name -> names.put(member.name(), name));
        }
        return names;
    }

    private List<FieldGroup> groups(Settings settings) {
        List<FieldGroup> groups = new ArrayList<>();
        for (YamlNode.Member member : settings.group("groups").members()) {
            Settings group = Settings.of(member.value(), problems);
            group.allowOnly(List.of("name", "repeats", "primary"));
            boolean repeats = group.flag("repeats").orElse(group.has("primary"));
            String primary = repeats
                    ? group.required("primary", member.name())
                            .map(YamlNode.Text::value)
                            .orElse(null)
                    : null;
            groups.add(new FieldGroup(member.name(), group.text("name").orElse(member.name()), primary));
        }
        return groups;
    }

    /** Checks the names by which one part of the file refers to another. */
    private void checkReferences(Settings settings, FieldTable table) {
        List<String> groupKeys = table.groups().stream().map(FieldGroup::key).toList();
        for (Field field : table.fields()) {
            field.group()
                    .filter(key -> !groupKeys.contains(key))
                    .ifPresent(key -> problems.error(
                            Code.UNKNOWN_GROUP,
                            field.position(),
                            quote(key) + " is not a group",
                            Spelling.hint(key, groupKeys, "add it under `groups`")));
        }
        for (FieldGroup group : table.groups()) {
            List<String> keys = table.fields().stream()
                    .filter(field -> field.group()
                            .filter(key -> GroupKeys.isWithin(key, group.key()))
                            .isPresent())
                    .map(Field::key)
                    .toList();
            if (group.primary() != null && !keys.contains(group.primary())) {
                problems.error(
                        Code.UNKNOWN_PRIMARY,
                        settings.group("groups").group(group.key()).position("primary"),
                        quote(group.primary()) + " is not the key of a field in the group " + quote(group.key()),
                        Spelling.hint(group.primary(), keys, "give that field `group: " + group.key() + "`"));
            }
        }
        Map<String, List<PathNode>> byName =
                table.graph().nodes().stream().collect(Collectors.groupingBy(PathNode::name));
        for (YamlNode.Member member : settings.group("nodes").members()) {
            Optional<PathNode> node = table.graph().node(member.name());
            if (node.isEmpty()) {
                findings.warning(
                        Code.UNKNOWN_LABEL,
                        member.position(),
                        "no path has the label " + quote(member.name()),
                        "correct the label, or remove this line");
            } else if (byName.getOrDefault(node.get().name(), List.of()).size() > 1) {
                problems.error(
                        Code.REPEATED_NODE_NAME,
                        member.position(),
                        "another node is named " + quote(node.get().name()) + " too",
                        "give each node a name of its own");
            }
        }
    }
}
