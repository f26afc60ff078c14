package io.crmpath.internal.model.load;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Merges a model file with the file that it {@code extends}, so that the rest of the loader sees one document. */
final class Inheritance {
    private static final String EXTENDS = "extends";
    private static final int MAX_DEPTH = 16;

    /** The settings that identify a published model, and so are not inherited. */
    private static final List<String> NOT_INHERITED =
            List.of("format", "id", "title", "version", "description", "about");

    private static final List<String> MERGED_BY_NAME = List.of("prefixes", "nodes", "groups", "collections");
    private static final List<String> APPENDED = List.of("along", "ontologies");

    private final Function<FileSource, YamlNode> reader;
    private final Problems problems;
    private final List<FileSource> files = new ArrayList<>();

    Inheritance(Function<FileSource, YamlNode> reader, Problems problems) {
        this.reader = reader;
        this.problems = problems;
    }

    /** The files that were read, the model's own first. */
    List<FileSource> files() {
        return files;
    }

    YamlNode read(FileSource file) {
        files.add(file);
        YamlNode document = reader.apply(file);
        if (!(document instanceof YamlNode.Members own)) {
            return document;
        }
        Settings settings = Settings.of(own, problems);
        settings.requireFormat(ModelLoader.FORMAT);
        return settings.scalar(EXTENDS)
                .map(name -> read(parent(name, file)) instanceof YamlNode.Members base ? merge(base, own) : own)
                .orElse(own);
    }

    private FileSource parent(YamlNode.Text name, FileSource child) {
        if (files.size() > MAX_DEPTH) {
            throw new CrmPathException(Diagnostic.error(
                    Code.WRONG_SETTING,
                    name.position(),
                    "the models extend each other in a circle, or more than " + MAX_DEPTH + " times",
                    "remove one `extends`"));
        }
        if (BundledFile.MODELS.contains(name.value())) {
            return BundledFile.model(name.value());
        }
        FileSource file = child.sibling(name.value());
        if (!FileNames.hasExtension(name.value(), "yaml", "yml", "json")
                || file.path().filter(Files::notExists).isPresent()) {
            throw new CrmPathException(Diagnostic.error(
                    Code.UNKNOWN_MODEL,
                    name.position(),
                    quote(name.value()) + " is neither a bundled model nor a model file beside this one",
                    Spelling.hint(name.value(), BundledFile.MODELS)));
        }
        return file;
    }

    private YamlNode.Members merge(YamlNode.Members base, YamlNode.Members own) {
        Map<String, YamlNode.Member> all = new LinkedHashMap<>(base.members());
        all.keySet().removeAll(NOT_INHERITED);
        Optional.ofNullable(all.get("name"))
                .ifPresent(name ->
                        all.putIfAbsent("segment", new YamlNode.Member("segment", name.position(), name.value())));
        Settings inherited = Settings.of(base, problems);
        Settings added = Settings.of(own, problems);
        for (YamlNode.Member member : own.members().values()) {
            String name = member.name();
            YamlNode value = member.value();
            if (MERGED_BY_NAME.contains(name)) {
                Map<String, YamlNode.Member> both = new LinkedHashMap<>();
                Stream.of(inherited, added)
                        .flatMap(side -> side.group(name).members().stream())
                        .forEach(entry -> both.put(entry.name(), entry));
                value = new YamlNode.Members(both, value.position());
            } else if (APPENDED.contains(name)) {
                value = new YamlNode.Sequence(
                        Stream.of(inherited, added)
                                .flatMap(side -> side.items(name).stream())
                                .toList(),
                        value.position());
            } else if (name.equals("fields")) {
                value = new YamlNode.Sequence(fields(inherited.items(name), added.items(name)), value.position());
            }
            all.put(name, new YamlNode.Member(name, member.position(), value));
        }
        return new YamlNode.Members(all, own.position());
    }

    /**
     * A field with an inherited key overrides the inherited field in place. Only the first such field does, so that a
     * duplicate key is still detected.
     */
    private static List<YamlNode> fields(List<YamlNode> inherited, List<YamlNode> own) {
        List<YamlNode> fields = new ArrayList<>(inherited);
        List<String> keys =
                new ArrayList<>(inherited.stream().map(Inheritance::key).toList());
        for (YamlNode field : own) {
            int index = key(field).isEmpty() ? -1 : keys.indexOf(key(field));
            if (index < 0) {
                fields.add(field);
            } else {
                fields.set(index, field);
                keys.set(index, "");
            }
        }
        return fields;
    }

    private static String key(YamlNode field) {
        return Settings.of(field, new Problems()).text("key").orElse("");
    }
}
