package io.crmpath.model;

import static io.crmpath.diagnostic.Words.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.FileFailure;
import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Problems;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.diagnostic.Spelling;
import io.crmpath.document.DocumentReader;
import io.crmpath.document.Item;
import io.crmpath.document.Settings;
import io.crmpath.ontology.Definition;
import io.crmpath.ontology.Ontology;
import io.crmpath.ontology.OntologyFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a model file, with the collections and ontologies that it names. */
@Internal
public final class ModelLoader {
    /** The models in the jar. */
    public static final List<String> BUNDLED =
            List.of("group", "group-v1", "digital-resource", "place-historical-parthood", "period");

    /** The collections in the jar. */
    public static final List<String> COLLECTIONS = List.of(
            "contact-point",
            "creation",
            "data-assignment",
            "dimension",
            "identifier",
            "membership-status",
            "name",
            "nationality",
            "residential-status",
            "specific-citation",
            "statement",
            "timespan");

    private static final int FORMAT = 1;
    private static final List<String> MODEL_SETTINGS = List.of(
            "format",
            "name",
            "id",
            "title",
            "version",
            "description",
            "credit",
            "segment",
            "prefixes",
            "ontologies",
            "collections");
    private static final List<String> COLLECTION_SETTINGS =
            List.of("format", "title", "description", "repeats", "primary");

    private final Problems problems = new Problems();
    private final Problems findings = new Problems();
    private final @Nullable Path file;
    private final List<Path> files = new ArrayList<>();
    private final Map<String, Optional<Settings>> collectionFiles = new HashMap<>();

    private ModelLoader(@Nullable Path file) {
        this.file = file;
    }

    /** The bundled model with this name or published id. */
    public static Optional<ReferenceModel> bundled(String nameOrId) {
        Predicate<String> wanted = name -> Spelling.fold(name).equals(Spelling.fold(nameOrId));
        return BUNDLED.stream()
                .filter(wanted)
                .findFirst()
                .map(ModelLoader::loadBundled)
                .or(() -> BUNDLED.stream()
                        .map(ModelLoader::loadBundled)
                        .filter(model -> !nameOrId.isBlank()
                                && wanted.test(model.metadata().id()))
                        .findFirst());
    }

    /** A bundled model by name or published id, or else the file of that name in a directory. */
    public static ReferenceModel find(String name, Path directory) {
        boolean looksLikeFile = name.matches("(?is).*([/\\\\].*|\\.ya?ml|\\.json)");
        Optional<ReferenceModel> bundled = looksLikeFile ? Optional.empty() : bundled(name);
        if (bundled.isEmpty() && !looksLikeFile && !Files.isRegularFile(directory.resolve(name))) {
            throw unknown(name);
        }
        return bundled.orElseGet(() -> load(directory.resolve(name)));
    }

    public static Refusal unknown(String name) {
        return new Refusal("unknown-model", quote(name) + " is not a bundled model", Spelling.hint(name, BUNDLED));
    }

    public static ReferenceModel load(Path file) {
        ModelLoader loader = new ModelLoader(file);
        return loader.model(loader.read(file));
    }

    /** Reads a model that is not in a file; it can use bundled collections only. */
    public static ReferenceModel parse(String name, String text) {
        ModelLoader loader = new ModelLoader(null);
        return loader.model(loader.read(name, new ByteArrayInputStream(text.getBytes(UTF_8))));
    }

    private static ReferenceModel loadBundled(String name) {
        ModelLoader loader = new ModelLoader(null);
        return loader.model(loader.resource(name + ".yaml").orElseThrow());
    }

    private ReferenceModel model(Item document) {
        Settings settings = open(document, MODEL_SETTINGS);
        settings.required("format", Integer.toString(FORMAT));
        String name = settings.required("name", "group")
                .flatMap(text -> settings.parse(text, Names::segment))
                .orElse("");
        String segment = settings.parsed("segment", Names::segment).orElse(name);
        ReferenceModel.Metadata metadata = metadata(settings, name);
        Ontology ontology = ontology(settings);
        for (Item.Member inline : settings.group("collections").members()) {
            collectionFiles.put(
                    Spelling.slug(inline.name(), "-"), Optional.of(open(inline.value(), COLLECTION_SETTINGS)));
        }

        TableReader reader = new TableReader(ontology, problems, findings, this::repeats);
        FieldTable table = reader.read(settings);
        Map<String, FieldCollection> collections = collectionsOf(table, reader);
        if (problems.errorCount() > 0) {
            problems.addAll(findings.sorted());
            problems.throwIfErrors();
        }
        ModelChecker checker = new ModelChecker(ontology, collections, findings);
        checker.check(table);
        collections.values().forEach(collection -> checker.check(collection.table()));
        return new ReferenceModel(name, segment, metadata, table, collections, ontology, findings.sorted(), files);
    }

    private Settings open(Item document, List<String> ownSettings) {
        Settings settings = Settings.of(document, problems);
        settings.requireFormat(FORMAT);
        settings.allowOnly(Stream.concat(ownSettings.stream(), TableReader.SETTINGS.stream())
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
        for (Item.Text entry : settings.scalars("ontologies")) {
            List<Definition> found = ontology.definitions().stream()
                    .filter(term -> term.prefix().equals(entry.value()))
                    .toList();
            if (found.isEmpty() && file != null) {
                files.add(file.resolveSibling(entry.value()));
                found = OntologyFile.read(file.resolveSibling(entry.value()), ontology.prefixes());
            }
            if (found.isEmpty()) {
                problems.error(
                        "empty-ontology",
                        entry.position(),
                        quote(entry.value()) + " declares no term in a known namespace",
                        "add its namespace under `prefixes`");
            }
            preferred.addAll(found);
        }
        return ontology.with(Map.of(), preferred);
    }

    private Map<String, FieldCollection> collectionsOf(FieldTable model, TableReader reader) {
        Map<String, FieldCollection> collections = new HashMap<>();
        Deque<Field> waiting = new ArrayDeque<>(model.fields());
        while (!waiting.isEmpty()) {
            String name = waiting.remove().collection().orElse(null);
            if (name != null && !collections.containsKey(name)) {
                collectionFile(name).ifPresent(settings -> {
                    FieldCollection collection = collection(name, settings, reader.read(settings));
                    collections.put(name, collection);
                    waiting.addAll(collection.table().fields());
                });
            }
        }
        return collections;
    }

    private FieldCollection collection(String name, Settings settings, FieldTable table) {
        List<String> keys = table.fields().stream().map(Field::key).toList();
        Optional<String> primary = settings.parsed("primary", key -> {
            if (!keys.contains(key)) {
                throw new Refusal(
                        "unknown-primary", quote(key) + " is not the key of a field here", Spelling.hint(key, keys));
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

    /** A collection is sought in the model itself, then in the folder {@code collections} beside it, then in the jar. */
    private Optional<Settings> collectionFile(String name) {
        return collectionFiles.computeIfAbsent(
                name,
                absent -> Stream.of(".yaml", ".yml", ".json")
                        .flatMap(extension -> Stream.ofNullable(file)
                                .map(model ->
                                        model.resolveSibling("collections").resolve(name + extension)))
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .map(this::read)
                        .or(() -> resource("collections/" + name + ".yaml"))
                        .map(document -> open(document, COLLECTION_SETTINGS)));
    }

    private Optional<Item> resource(String name) {
        return Optional.ofNullable(ModelLoader.class.getResourceAsStream("/io/crmpath/models/" + name))
                .map(in -> read("models/" + name, in));
    }

    private Item read(Path document) {
        files.add(document);
        return DocumentReader.read(document, problems);
    }

    private Item read(String name, InputStream source) {
        try (InputStream in = source) {
            return DocumentReader.read(name, in, problems);
        } catch (IOException e) {
            throw FileFailure.reading(name, e);
        }
    }
}
