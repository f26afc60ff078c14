package io.crmpath.mapping;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.file.FileSource;
import io.crmpath.internal.bind.Block;
import io.crmpath.internal.bind.Condition;
import io.crmpath.internal.bind.JoinRule;
import io.crmpath.internal.bind.MappingRules;
import io.crmpath.internal.bind.Source;
import io.crmpath.internal.catalog.ModelCatalog;
import io.crmpath.internal.document.DocumentReader;
import io.crmpath.internal.document.Item;
import io.crmpath.internal.document.Settings;
import io.crmpath.internal.iri.Iris;
import io.crmpath.internal.model.Prefixes;
import io.crmpath.internal.option.Options;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.problem.Problems;
import io.crmpath.internal.read.RowSource;
import io.crmpath.internal.value.ColumnOptions;
import io.crmpath.model.ReferenceModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a mapping file, and checks all that can be checked without the data. */
final class MappingReader {
    private static final int FORMAT = 1;
    private static final List<String> SETTINGS =
            List.of("format", "model", "base", "prefixes", "id", "input", "repeatedIds", "filter", "join", "fields");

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
        settings.allowOnly(SourceParser.joined(
                SourceParser.joined(SETTINGS, VocabularyParser.SETTINGS), ColumnOptions.ALL.names()));
        SourceParser sources = new SourceParser(file, problems, files::add);
        InputParser inputs = new InputParser(file, sources, problems);
        Settings inputSettings = settings.group("input");
        Options input = inputs.options(inputSettings);
        List<RowSource> inputFiles = inputs.files(inputSettings);
        String base = settings.parsed("base", Iris::checkedBase).orElse(null);
        Map<String, String> prefixes = Map.copyOf(Prefixes.read(settings));

        boolean merges =
                settings.choice("repeatedIds", RepeatedIds.class).orElse(RepeatedIds.ERROR) == RepeatedIds.MERGE;
        Options columnOptions = ColumnOptions.ALL.read(settings);
        Optional<ReferenceModel> model = settings.required("model", "group").flatMap(name -> model(settings, name));
        Optional<Source> id = settings.item("id").flatMap(sources::read);
        if (!settings.has("id")) {
            settings.required("id", "Museum ID");
        }
        Optional<Plan> plan = model.map(Plan::withoutBase);
        VocabularyParser vocabularies = new VocabularyParser(file, problems, files::add);
        vocabularies.readTop(settings, plan);
        BlockParser fields = new BlockParser(plan, sources, vocabularies, problems);
        List<Condition> filter = fields.filter(settings);
        List<JoinRule> joins = inputs.joins(settings);
        List<Block> blocks = fields.blocks(settings);
        vocabularies.checkAllUsed();
        problems.throwIfErrors();
        return new Mapping(
                model.orElseThrow(),
                new MappingRules(
                        base,
                        prefixes,
                        inputFiles,
                        inputSettings.position("files"),
                        input,
                        merges,
                        columnOptions,
                        id.orElseThrow(),
                        blocks,
                        filter,
                        joins,
                        files.stream().distinct().toList()));
    }

    private Optional<ReferenceModel> model(Settings settings, Item.Text name) {
        try {
            return settings.parse(name, text -> ModelCatalog.find(text, file::sibling));
        } catch (CrmPathException e) {
            problems.addAll(e.diagnostics());
            return Optional.empty();
        }
    }
}
