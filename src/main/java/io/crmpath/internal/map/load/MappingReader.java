package io.crmpath.internal.map.load;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.base.yaml.YamlReader;
import io.crmpath.internal.map.rule.Block;
import io.crmpath.internal.map.rule.Condition;
import io.crmpath.internal.map.rule.JoinRule;
import io.crmpath.internal.map.rule.MappingRules;
import io.crmpath.internal.map.rule.Source;
import io.crmpath.internal.model.load.ModelCatalog;
import io.crmpath.internal.model.load.Prefixes;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.value.ColumnOptions;
import io.crmpath.internal.value.iri.Iris;
import io.crmpath.model.ReferenceModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a mapping file, and checks all that can be checked without the data. */
public final class MappingReader {
    private static final int FORMAT = 1;
    private static final List<String> SETTINGS =
            List.of("format", "model", "base", "prefixes", "id", "input", "repeatedIds", "filter", "join", "fields");

    /** The values of {@code repeatedIds}. */
    private enum RepeatedIdPolicy {
        ERROR,
        MERGE
    }

    private final Problems problems = new Problems();
    private final List<Path> files = new ArrayList<>();
    private final FileSource file;

    public MappingReader(FileSource file) {
        this.file = file;
        file.path().ifPresent(files::add);
    }

    public MappingRules read() {
        Settings settings = Settings.of(YamlReader.read(file, problems), problems);
        settings.requireFormat(FORMAT);
        settings.allowOnly(SourceParser.concat(
                SourceParser.concat(SETTINGS, VocabularyParser.SETTINGS), ColumnOptions.ALL.names()));
        SourceParser sources = new SourceParser(file, problems, files::add);
        InputParser inputs = new InputParser(file, sources, problems);
        Settings inputSettings = settings.group("input");
        Options input = inputs.options(inputSettings);
        List<RowInput> inputFiles = inputs.files(inputSettings);
        String base = settings.parsed("base", Iris::checkedBase).orElse(null);
        Map<String, String> prefixes = Map.copyOf(Prefixes.read(settings));

        boolean merges = settings.choice("repeatedIds", RepeatedIdPolicy.class).orElse(RepeatedIdPolicy.ERROR)
                == RepeatedIdPolicy.MERGE;
        Options columnOptions = ColumnOptions.ALL.read(settings);
        Optional<ReferenceModel> model = settings.required("model", "group").flatMap(name -> model(settings, name));
        Optional<Source> id = settings.item("id").flatMap(sources::read);
        if (!settings.has("id")) {
            settings.required("id", "Museum ID");
        }
        Optional<Plan> plan = model.map(Plan::withoutBase);
        VocabularyParser vocabularies = new VocabularyParser(file, problems, files::add);
        vocabularies.readTopLevel(settings, plan);
        BlockParser fields = new BlockParser(plan, sources, vocabularies, problems);
        List<Condition> filter = fields.filter(settings);
        List<JoinRule> joins = inputs.joins(settings);
        List<Block> blocks = fields.blocks(settings);
        vocabularies.checkAllUsed();
        problems.throwIfErrors();
        return new MappingRules(
                model.orElseThrow(),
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
                files.stream().distinct().toList());
    }

    private Optional<ReferenceModel> model(Settings settings, YamlNode.Text name) {
        try {
            return settings.parse(name, text -> ModelCatalog.find(text, file::sibling));
        } catch (CrmPathException e) {
            problems.addAll(e.diagnostics());
            return Optional.empty();
        }
    }
}
