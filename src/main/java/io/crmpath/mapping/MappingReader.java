package io.crmpath.mapping;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.file.FileSource;
import io.crmpath.internal.bind.Condition;
import io.crmpath.internal.bind.MappingRules;
import io.crmpath.internal.bind.Point;
import io.crmpath.internal.bind.Source;
import io.crmpath.internal.bind.SourceOptions;
import io.crmpath.internal.bind.Template;
import io.crmpath.internal.catalog.ModelCatalog;
import io.crmpath.internal.document.DocumentReader;
import io.crmpath.internal.document.Item;
import io.crmpath.internal.document.Settings;
import io.crmpath.internal.iri.Iris;
import io.crmpath.internal.model.Prefixes;
import io.crmpath.internal.option.Options;
import io.crmpath.internal.plan.Key;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.plan.Slot;
import io.crmpath.internal.problem.Problems;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.value.ColumnOptions;
import io.crmpath.model.ReferenceModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a mapping file, and checks all that can be checked without the data. */
final class MappingReader {
    private static final int FORMAT = 1;
    private static final List<String> SETTINGS =
            List.of("format", "model", "base", "prefixes", "id", "input", "repeatedIds", "filter", "fields");
    private static final List<String> ORIGINS = List.of("column", "value", "template", "point");

    private final Problems problems = new Problems();
    private final List<Path> files = new ArrayList<>();
    private final FileSource file;

    MappingReader(FileSource file) {
        this.file = file;
        file.path().ifPresent(files::add);
    }

    Mapping read() {
        Settings settings = Settings.of(DocumentReader.read(file, problems), problems);
        settings.requireFormat(FORMAT);
        settings.allowOnly(joined(SETTINGS, ColumnOptions.ALL.names()));
        settings.group("input").allowOnly(ReadOptions.ALL.names());
        String base = settings.parsed("base", Iris::checkedBase).orElse(null);
        Map<String, String> prefixes = Map.copyOf(Prefixes.read(settings));
        Options input = ReadOptions.ALL.read(settings.group("input"));
        boolean merges =
                settings.choice("repeatedIds", RepeatedIds.class).orElse(RepeatedIds.ERROR) == RepeatedIds.MERGE;
        Options columnOptions = ColumnOptions.ALL.read(settings);
        Optional<ReferenceModel> model = settings.required("model", "group").flatMap(name -> model(settings, name));
        Optional<Source> id = settings.item("id").flatMap(this::source);
        if (!settings.has("id")) {
            settings.required("id", "Museum ID");
        }
        List<Condition> filter = settings.items("filter").stream()
                .flatMap(item -> Condition.read(item, problems).stream())
                .toList();
        Optional<Plan> plan = model.map(Plan::withoutBase);
        List<Map<String, Source>> blocks =
                settings.items("fields").stream().map(item -> block(item, plan)).toList();
        problems.throwIfErrors();
        return new Mapping(
                model.orElseThrow(),
                new MappingRules(
                        base,
                        prefixes,
                        input,
                        merges,
                        columnOptions,
                        id.orElseThrow(),
                        blocks,
                        filter,
                        List.copyOf(files)));
    }

    private Optional<ReferenceModel> model(Settings settings, Item.Text name) {
        try {
            return settings.parse(name, text -> ModelCatalog.find(text, file::sibling));
        } catch (CrmPathException e) {
            problems.addAll(e.diagnostics());
            return Optional.empty();
        }
    }

    private Map<String, Source> block(Item item, Optional<Plan> plan) {
        Map<String, Source> block = new LinkedHashMap<>();
        for (Item.Member member : Settings.of(item, problems).members()) {
            Optional<Key> key = plan.flatMap(known -> key(known, member));
            source(member.value()).ifPresent(source -> {
                key.ifPresent(known -> checkPoint(known, source));
                block.put(member.name(), source);
            });
        }
        return block;
    }

    private Optional<Key> key(Plan plan, Item.Member member) {
        try {
            return Optional.of(plan.key(member.name()));
        } catch (UnlocatedProblem problem) {
            problems.add(problem.at(member.position()).about(member.name()));
            return Optional.empty();
        }
    }

    /** A point given to the field of a place would be taken for that place's id. */
    private void checkPoint(Key key, Source source) {
        if (source.point() != null && key.slot().form() == Slot.Form.NODE) {
            problems.error(
                    Code.WRONG_SETTING,
                    source.position(),
                    quote(key.text()) + " names a node, and cannot take a point",
                    "give the point to a field of the type geometry");
        }
    }

    private Optional<Source> source(Item item) {
        if (item instanceof Item.Text name && !name.value().isBlank()) {
            return Optional.of(Source.column(name.value(), name.position()));
        }
        int errorsBefore = problems.errorCount();
        Settings source = Settings.of(item, problems);
        source.allowOnly(joined(joined(ORIGINS, List.of("lookup")), SourceOptions.ALL.names()));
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
                        .map(table -> table instanceof Item.Text name ? lookupFile(name) : source.table("lookup"))
                        .orElse(null),
                SourceOptions.ALL.read(source),
                source.position(ORIGINS.stream().filter(source::has).findFirst().orElse("column")));
        return problems.errorCount() == errorsBefore ? Optional.of(read) : Optional.empty();
    }

    private Map<String, String> lookupFile(Item.Text name) {
        FileSource table = file.sibling(name.value());
        table.path().ifPresent(files::add);
        return LookupFile.read(table, name, problems);
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
