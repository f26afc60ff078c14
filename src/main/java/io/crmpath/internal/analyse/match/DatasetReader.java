package io.crmpath.internal.analyse.match;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.run.CompiledMapper;
import io.crmpath.internal.run.RunInputs;
import io.crmpath.internal.run.RunSettings;
import io.crmpath.internal.run.job.Run;
import io.crmpath.mapping.Mapping;
import io.crmpath.model.ReferenceModel;
import io.crmpath.run.ConversionException;
import io.crmpath.run.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the datasets to match in one conversion run, and keeps a profile of each record. */
public final class DatasetReader {
    public final Profiler profiler = new Profiler();
    public final List<List<Profile>> sides = new ArrayList<>();
    public final List<Path> files = new ArrayList<>();
    public int threads = 1;

    private final ReferenceModel model;
    private final Consumer<Mapper.Builder> configuration;
    private Consumer<RecordValues> receiver = record -> {};

    public DatasetReader(ReferenceModel model, Consumer<Mapper.Builder> configuration) {
        this.model = model;
        this.configuration = configuration;
    }

    public Report read(List<DatasetInput> datasets, Consumer<Diagnostic> listener) {
        RunSettings settings = new RunSettings();
        settings.listener = listener;
        List<CompiledMapper> mappers = datasets.stream().map(this::mapper).toList();
        threads = mappers.get(0).threads();
        return Run.of(settings, threads, run -> {
                    run.observe(() -> (record, warnings) -> {
                        RecordValues values = RecordValues.of(record);
                        return () -> receiver.accept(values);
                    });
                    for (int i = 0; i < datasets.size(); i++) {
                        sides.add(read(datasets.get(i), mappers.get(i), run));
                    }
                })
                .reportOrThrow(Report::new, ConversionException::new);
    }

    private List<Profile> read(DatasetInput side, CompiledMapper mapper, Run run) {
        List<RowInput> sources = side.inputs().apply(model).stream()
                .map(input -> Facades.unwrap(input))
                .toList();
        if (sources.isEmpty()) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE,
                    "a mapping that is to be matched names no input",
                    "add it, as in `input: {files: people.csv}`");
        }
        RunInputs inputs = RunInputs.of(mapper, sources, Map.of());
        Stream.of(side.files(), mapper.files(), inputs.paths()).forEach(files::addAll);
        List<Profile> profiles = new ArrayList<>();
        Map<String, List<RecordValues>> merged = new LinkedHashMap<>();
        receiver = record -> {
            Limit.MATCHED_RECORDS.check(profiles.size() + merged.size() + 1L);
            if (mapper.mergesRows()) {
                merged.computeIfAbsent(record.iri(), absent -> new ArrayList<>())
                        .add(record);
            } else {
                profiles.add(profiler.profile(record.id(), List.of(record), mapper.plan()));
            }
        };
        run.convert(mapper, inputs, null);
        merged.values()
                .forEach(rows -> profiles.add(profiler.profile(rows.get(0).id(), rows, mapper.plan())));
        return profiles;
    }

    private CompiledMapper mapper(DatasetInput side) {
        Mapping mapping = side.mapping();
        Mapper.Builder builder = mapping == null ? Mapper.builder(model) : Mapper.builder(mapping);
        if (mapping != null
                && !mapping.model()
                        .graph()
                        .root()
                        .classes()
                        .equals(model.graph().root().classes())) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE,
                    "a mapping is for " + quote(mapping.model().name()) + ", whose records cannot be matched as "
                            + quote(model.name()),
                    "name the mapping's model");
        }
        configuration.accept(builder);
        if (side.base() != null || mapping == null || Facades.unwrap(mapping).base() == null) {
            builder.base(Objects.requireNonNullElse(side.base(), Profiler.NO_BASE));
        }
        return Facades.unwrap(builder.build());
    }
}
