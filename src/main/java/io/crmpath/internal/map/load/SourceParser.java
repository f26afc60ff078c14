package io.crmpath.internal.map.load;

import io.crmpath.diagnostic.Code;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.map.rule.Lookup;
import io.crmpath.internal.map.rule.Point;
import io.crmpath.internal.map.rule.Source;
import io.crmpath.internal.map.rule.SourceOptions;
import io.crmpath.internal.map.rule.Template;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the sources of a mapping, and their lookup tables. */
final class SourceParser {
    private static final List<String> ORIGINS = List.of("column", "value", "template", "point");

    private final FileSource file;
    private final Problems problems;
    private final Consumer<Path> files;

    /** @param files receives the path of each lookup table on disk */
    SourceParser(FileSource file, Problems problems, Consumer<Path> files) {
        this.file = file;
        this.problems = problems;
        this.files = files;
    }

    /** A source that fills no field, such as the id. */
    Optional<Source> read(YamlNode item) {
        Optional<Source> source = readForField(item);
        source.filter(read -> read.options().has(SourceOptions.VOCABULARY)
                        || read.options().has(SourceOptions.UNMATCHED))
                .ifPresent(read -> problems.error(
                        Code.WRONG_SETTING,
                        read.position(),
                        "an id or the key of a join cannot have `vocabulary` or `unmatched`",
                        "set them on the source of a field of concepts"));
        return source;
    }

    Optional<Source> readForField(YamlNode item) {
        if (item instanceof YamlNode.Text name && !name.value().isBlank()) {
            return Optional.of(Source.column(name.value(), name.position()));
        }
        int errorsBefore = problems.errorCount();
        Settings source = Settings.of(item, problems);
        source.allowOnly(concat(concat(ORIGINS, List.of("lookup")), SourceOptions.ALL.names()));
        if (ORIGINS.stream().filter(source::has).count() != 1 && problems.errorCount() == errorsBefore) {
            problems.error(
                    Code.WRONG_SETTING,
                    item.position(),
                    "a source is a column's name, or has exactly one of column, value, template and point",
                    "write it as in {column: Aliases, split: \";\"}");
        }
        Source read = new Source(
                source.text("column").orElse(null),
                source.has("value") ? source.texts("value") : null,
                source.parsed("template", Template::parse).orElse(null),
                source.has("point") ? Point.read(source.group("point")).orElse(null) : null,
                source.item("lookup")
                        .map(table -> table instanceof YamlNode.Text name
                                ? lookupFile(name)
                                : new Lookup(source.table("lookup"), Map.of()))
                        .orElse(null),
                SourceOptions.ALL.read(source),
                source.position(ORIGINS.stream().filter(source::has).findFirst().orElse("column")));
        return problems.errorCount() == errorsBefore ? Optional.of(read) : Optional.empty();
    }

    private Lookup lookupFile(YamlNode.Text name) {
        FileSource table = file.sibling(name.value());
        table.path().ifPresent(files);
        return LookupFile.read(table, name, problems);
    }

    static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
