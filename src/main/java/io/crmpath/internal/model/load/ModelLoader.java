package io.crmpath.internal.model.load;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.base.yaml.YamlReader;
import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.ontology.Definition;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.ontology.OntologyFile;
import io.crmpath.model.Field;
import io.crmpath.model.FieldCollection;
import io.crmpath.model.FieldTable;
import io.crmpath.model.ReferenceModel;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a model file, with the collections and ontologies that it names. */
public final class ModelLoader {

    static final int FORMAT = 1;
    private static final List<String> MODEL_SETTINGS = List.of(
            "format",
            "name",
            "extends",
            "id",
            "title",
            "version",
            "description",
            "credit",
            "about",
            "segment",
            "prefixes",
            "ontologies",
            "collections");
    private static final List<String> COLLECTION_SETTINGS =
            List.of("format", "title", "description", "repeats", "primary");

    private final Problems problems = new Problems();
    private final Problems findings = new Problems();
    private final Inheritance inheritance = new Inheritance(this::read, problems);
    private final List<Path> files = new ArrayList<>();
    private final Map<String, Optional<Settings>> collectionFiles = new HashMap<>();

    private ModelLoader() {}

    static ReferenceModel load(FileSource file) {
        ModelLoader loader = new ModelLoader();
        return loader.model(loader.inheritance.read(file));
    }

    private ReferenceModel model(YamlNode document) {
        Settings settings = open(document, MODEL_SETTINGS);
        settings.required("format", Integer.toString(FORMAT));
        String name = settings.required("name", "group")
                .flatMap(text -> settings.parse(text, NameSyntax::segment))
                .orElse("");
        String segment = settings.parsed("segment", NameSyntax::segment).orElse(name);
        ReferenceModel.Metadata metadata = metadata(settings, name);
        Map<String, String> about = new LinkedHashMap<>();
        Settings notes = settings.group("about");
        notes.members().forEach(note -> notes.text(note.name()).ifPresent(text -> about.put(note.name(), text)));
        Ontology ontology = ontology(settings);
        for (YamlNode.Member inline : settings.group("collections").members()) {
            collectionFiles.put(Slug.of(inline.name(), "-"), Optional.of(open(inline.value(), COLLECTION_SETTINGS)));
        }

        FieldTableReader reader = new FieldTableReader(ontology, problems, findings, this::repeats);
        FieldTable table = reader.read(settings);
        Map<String, FieldCollection> collections = collectionsOf(table, reader);
        if (problems.errorCount() > 0) {
            problems.addAll(findings.sorted());
            problems.throwIfErrors();
        }
        ModelChecker checker = new ModelChecker(ontology, collections, findings);
        checker.check(table);
        collections.values().forEach(collection -> checker.check(collection.table()));
        return new ReferenceModel(
                name,
                segment,
                metadata,
                table,
                collections,
                new ModelDetails(ontology, findings.sorted(), files, Map.copyOf(reader.disabled)),
                about);
    }

    private Settings open(YamlNode document, List<String> ownSettings) {
        Settings settings = Settings.of(document, problems);
        settings.requireFormat(FORMAT);
        settings.allowOnly(Stream.concat(ownSettings.stream(), FieldTableReader.SETTINGS.stream())
                .toList());
        return settings;
    }

    private static ReferenceModel.Metadata metadata(Settings settings, String name) {
        Settings credit = settings.group("credit");
        credit.allowOnly(List.of("authors", "publisher", "source"));
        return new ReferenceModel.Metadata(
                settings.text("id").orElse(""),
                settings.text("title").orElse(name),
                settings.text("version").orElse(""),
                settings.text("description").orElse("").strip(),
                credit.texts("authors"),
                credit.text("publisher").orElse(""),
                credit.text("source").orElse(""));
    }

    /** Each entry of {@code ontologies} is a file, or the prefix of a bundled table that is to be searched first. */
    private Ontology ontology(Settings settings) {
        Ontology ontology = Ontology.bundled().with(Prefixes.read(settings), List.of());
        List<Definition> preferred = new ArrayList<>();
        for (YamlNode.Text entry : settings.scalars("ontologies")) {
            List<Definition> found = ontology.definitions().stream()
                    .filter(term -> term.prefix().equals(entry.value()))
                    .toList();
            if (found.isEmpty()) {
                FileSource declarations = fileOf(entry).sibling(entry.value());
                declarations.path().ifPresent(files::add);
                found = OntologyFile.read(declarations, ontology.prefixes());
            }
            if (found.isEmpty()) {
                problems.error(
                        Code.EMPTY_ONTOLOGY,
                        entry.position(),
                        quote(entry.value()) + " declares no term in a known namespace",
                        "add its namespace under `prefixes`");
            }
            preferred.addAll(found);
        }
        return ontology.with(Map.of(), preferred);
    }

    private FileSource fileOf(YamlNode setting) {
        return inheritance.files().stream()
                .filter(file -> file.name().equals(setting.position().file()))
                .findFirst()
                .orElse(inheritance.files().get(0));
    }

    private Map<String, FieldCollection> collectionsOf(FieldTable model, FieldTableReader reader) {
        Map<String, FieldCollection> collections = new HashMap<>();
        Deque<Field> queue = new ArrayDeque<>(model.fields());
        while (!queue.isEmpty()) {
            String name = queue.remove().collection().orElse(null);
            if (name != null && !collections.containsKey(name)) {
                collectionFile(name).ifPresent(settings -> {
                    FieldCollection collection = collection(name, settings, reader.read(settings));
                    collections.put(name, collection);
                    queue.addAll(collection.table().fields());
                });
            }
        }
        return collections;
    }

    private FieldCollection collection(String name, Settings settings, FieldTable table) {
        List<String> keys = table.fields().stream().map(Field::key).toList();
        Optional<String> primary = settings.parsed("primary", key -> {
            if (!keys.contains(key)) {
                throw new UnlocatedProblem(
                        Code.UNKNOWN_PRIMARY, quote(key) + " is not the key of a field here", Spelling.hint(key, keys));
            }
            return key;
        });
        return new FieldCollection(
                name, settings.text("title").orElse(name), repeats(name), primary.orElse(null), table);
    }

    private boolean repeats(String collection) {
        return collectionFile(collection)
                .flatMap(settings -> settings.flag("repeats"))
                .orElse(true);
    }

    /**
     * Looks for a collection in the model itself, then in the {@code collections} folder beside the model file and
     * beside each file that it extends, then in the jar.
     */
    private Optional<Settings> collectionFile(String name) {
        return collectionFiles.computeIfAbsent(
                name,
                absent -> Stream.concat(
                                inheritance.files().stream()
                                        .flatMap(file -> Stream.of(".yaml", ".yml", ".json")
                                                .map(extension -> file.sibling("collections/" + name + extension))),
                                Stream.of(BundledFile.collection(name)))
                        .flatMap(candidate -> readIfExists(candidate).stream())
                        .findFirst()
                        .map(document -> open(document, COLLECTION_SETTINGS)));
    }

    private Optional<YamlNode> readIfExists(FileSource document) {
        try {
            return document.path().filter(path -> !Files.isRegularFile(path)).isPresent()
                    ? Optional.empty()
                    : Optional.of(read(document));
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof NoSuchFileException) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private YamlNode read(FileSource document) {
        document.path().ifPresent(files::add);
        return YamlReader.read(document, problems);
    }
}
