package io.crmpath.internal.run.project;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Severity;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.base.yaml.YamlReader;
import io.crmpath.internal.map.rule.JoinRule;
import io.crmpath.internal.map.rule.MappingRules;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.value.iri.Iris;
import io.crmpath.mapping.Mapping;
import io.crmpath.output.Format;
import io.crmpath.run.OnError;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A parsed project file, with its mappings loaded.
 *
 * @param links the severity of a dangling reference
 */
public record ProjectFile(
        Path path,
        String base,
        List<Mapping> mappings,
        List<Output> outputs,
        @Nullable Path report,
        Severity links,
        OnError onError) {
    private static final int FORMAT = 1;

    public record Output(Path path, Format format, Position position) {}

    /** Reads a project file. Throws a {@link CrmPathException} with all errors in the file and its mappings. */
    public static ProjectFile read(Path path) {
        Problems problems = new Problems();
        Settings settings = Settings.of(YamlReader.read(FileSource.of(path), problems), problems);
        settings.requireFormat(FORMAT);
        settings.allowOnly(List.of("format", "base", "mappings", "outputs", "report", "links", "onError"));
        Optional<String> base = settings.required("base", "https://example.org/")
                .flatMap(text -> settings.parse(text, Iris::checkedBase));
        requireNonEmpty(settings, "mappings", "[objects.yaml, people.yaml]", problems);
        requireNonEmpty(settings, "outputs", "[out/graph.nq]", problems);
        Set<Path> listed = new HashSet<>();
        List<Mapping> mappings = settings.scalars("mappings").stream()
                .flatMap(name -> mapping(resolveSibling(path, name.value()), name, listed, problems).stream())
                .toList();
        List<Output> outputs = settings.items("outputs").stream()
                .flatMap(item -> output(item, path, problems).stream())
                .toList();
        Path report =
                settings.text("report").map(name -> resolveSibling(path, name)).orElse(null);
        Severity links = settings.parsed(
                        "links",
                        text -> Settings.choose(
                                "links", text, Map.of("warning", Severity.WARNING, "error", Severity.ERROR)))
                .orElse(Severity.WARNING);
        OnError onError = settings.choice("onError", OnError.class).orElse(OnError.FAIL);
        checkDistinct(path, mappings, outputs, report, settings.position("report"), problems);
        problems.throwIfErrors();
        return new ProjectFile(path, base.orElseThrow(), mappings, outputs, report, links, onError);
    }

    private static void requireNonEmpty(Settings settings, String name, String example, Problems problems) {
        if (!settings.has(name)) {
            settings.required(name, example);
        } else if (settings.items(name).isEmpty()) {
            problems.error(
                    Code.MISSING_SETTING,
                    settings.position(name),
                    quote(name) + " is empty",
                    "list some, as in " + example);
        }
    }

    private static Path resolveSibling(Path project, String name) {
        return project.resolveSibling(FileNames.path(name));
    }

    private static Optional<Mapping> mapping(Path file, YamlNode.Text name, Set<Path> listed, Problems problems) {
        if (!listed.add(file.normalize())) {
            problems.error(
                    Code.WRONG_SETTING,
                    name.position(),
                    quote(name.value()) + " is listed twice",
                    "remove one of the two");
            return Optional.empty();
        }
        try {
            Mapping mapping = Mapping.load(file);
            MappingRules rules = Facades.unwrap(mapping);
            if (rules.inputs().isEmpty()) {
                problems.error(
                        Code.MISSING_SETTING,
                        rules.inputPosition(),
                        "the mapping names no input",
                        "add it, as in `input: {files: objects.csv}`");
            }
            checkFiles(rules.inputs(), rules.inputPosition(), rules.joins(), problems);
            return Optional.of(mapping);
        } catch (CrmPathException e) {
            problems.addAll(e.diagnostics());
        } catch (UncheckedIOException e) {
            problems.error(
                    Code.NO_FILES,
                    name.position(),
                    String.valueOf(e.getMessage()),
                    "correct the path, which is relative to the file that names it");
        }
        return Optional.empty();
    }

    private static void checkFiles(List<RowInput> inputs, Position position, List<JoinRule> joins, Problems problems) {
        inputs.stream()
                .filter(input -> input.file().filter(Files::notExists).isPresent())
                .forEach(input -> problems.error(
                        Code.NO_FILES,
                        position,
                        "there is no file " + quote(input.name()),
                        "correct the path, which is relative to the mapping's folder"));
        joins.forEach(join -> checkFiles(join.files(), join.position(), join.joins(), problems));
    }

    private static Optional<Output> output(YamlNode item, Path project, Problems problems) {
        Settings settings = item instanceof YamlNode.Text
                ? Settings.of(
                        new YamlNode.Members(
                                Map.of("path", new YamlNode.Member("path", item.position(), item)), item.position()),
                        problems)
                : Settings.of(item, problems);
        settings.allowOnly(List.of("path", "format"));
        Optional<Path> path = settings.required("path", "out/api").map(name -> resolveSibling(project, name.value()));
        Optional<Format> format =
                settings.has("format") ? settings.parsed("format", Format::named) : path.flatMap(Format::of);
        if (path.isPresent() && format.isEmpty() && !settings.has("format")) {
            problems.error(
                    Code.UNKNOWN_FORMAT,
                    item.position(),
                    "the name " + quote(FileNames.of(path.get())) + " does not indicate a format",
                    "end it in .nq, .nt, .ttl or .jsonl, or write it as in {path: out/api, format: linked-art-api}");
        }
        return path.flatMap(file -> format.map(known -> new Output(file, known, item.position())));
    }

    /** An output must not overwrite an input or another output, and must not become an input of the next build. */
    private static void checkDistinct(
            Path project,
            List<Mapping> mappings,
            List<Output> outputs,
            @Nullable Path report,
            Position reportPosition,
            Problems problems) {
        List<Path> taken = new ArrayList<>(List.of(project));
        for (Mapping mapping : mappings) {
            MappingRules rules = Facades.unwrap(mapping);
            taken.addAll(rules.files());
            rules.inputs().forEach(input -> input.file().ifPresent(taken::add));
        }
        BiConsumer<Path, Position> claim = (path, position) -> {
            Path absolute = path.toAbsolutePath().normalize();
            taken.stream()
                    .filter(other -> absolute.startsWith(other.toAbsolutePath().normalize())
                            && (!Files.isDirectory(other)
                                    || !absolute.toString().endsWith(".html")))
                    .findFirst()
                    .ifPresent(other -> problems.error(
                            Code.OVERWRITES_INPUT,
                            position,
                            FileNames.of(path)
                                    + (absolute.equals(other.toAbsolutePath().normalize())
                                            ? " is a file"
                                            : " lies in " + FileNames.of(other) + ", a place")
                                    + " that the project reads or writes already",
                            "choose another place for the output"));
            taken.add(path);
        };
        outputs.forEach(output -> claim.accept(output.path(), output.position()));
        if (report != null) {
            claim.accept(report, reportPosition);
        }
    }
}
