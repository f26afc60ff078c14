package io.crmpath.project;

import static java.util.Objects.requireNonNull;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.facade.Facades;
import io.crmpath.internal.file.FileNames;
import io.crmpath.internal.file.OutputFiles;
import io.crmpath.internal.job.CompiledMapper;
import io.crmpath.internal.job.Destination;
import io.crmpath.internal.job.JobSettings;
import io.crmpath.internal.job.Run;
import io.crmpath.internal.job.RunInputs;
import io.crmpath.internal.job.SharedEntities;
import io.crmpath.internal.job.WriterFactory;
import io.crmpath.internal.merge.Entities;
import io.crmpath.internal.merge.LinkCheck;
import io.crmpath.internal.problem.Problems;
import io.crmpath.mapping.Mapping;
import io.crmpath.run.Conversion;
import io.crmpath.run.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A build of a {@link Project} that is being set up. Listeners are called on the calling thread only. Not for use by several threads. */
public final class Build {
    static {
        Facades.opensTo(Build.class, build -> build.settings);
    }

    private final ProjectFile project;
    private final JobSettings settings = new JobSettings();
    private Consumer<Mapper.Builder> configuration = builder -> {};

    Build(ProjectFile project) {
        this.project = project;
        settings.report = project.report();
    }

    /** Changes the mapper of each mapping, as in {@code configure(mapper -> mapper.threads(1))}. The base stays the project's. */
    public Build configure(Consumer<Mapper.Builder> change) {
        configuration = configuration.andThen(requireNonNull(change, "change"));
        return this;
    }

    /** Tells a listener of every problem as it is found. */
    public Build onProblem(Consumer<Diagnostic> listener) {
        settings.listener = requireNonNull(listener, "listener");
        return this;
    }

    /** Tells a listener of the progress every few dozen records. Each mapping has an equal share. */
    public Build onProgress(Conversion.Progress listener) {
        settings.progress = requireNonNull(listener, "listener")::update;
        return this;
    }

    /**
     * Runs all mappings, checks the links between them, and writes the outputs, which appear together or not at all.
     *
     * @throws io.crmpath.run.ConversionException if the data fail the build; only the report is written then
     * @throws CrmPathException if a mapping cannot be run
     * @throws java.io.UncheckedIOException if a file cannot be read or written
     */
    public Report run() {
        List<CompiledMapper> mappers = mappers();
        List<RunInputs> inputs = mappers.stream()
                .map(mapper -> RunInputs.of(mapper, mapper.binder().inputs(), Map.of()))
                .toList();
        List<String> segments =
                mappers.stream().map(mapper -> mapper.plan().model().segment()).toList();
        List<Path> spared = checkFiles(mappers, inputs);
        JobSettings.Progress progress = settings.progress;
        try (Entities entities = new Entities(project.base());
                LinkCheck links = new LinkCheck(entities, segments);
                SharedEntities shared = new SharedEntities()) {
            return Facades.make(
                    Report.class, Run.of(settings, files -> destination(files, mappers, entities, spared), run -> {
                        run.observe(links::add);
                        for (int i = 0; i < mappers.size(); i++) {
                            double done = i;
                            settings.progress =
                                    (records, share) -> progress.update(records, (done + share) / mappers.size());
                            run.convert(
                                    mappers.get(i),
                                    inputs.get(i),
                                    Collections.frequency(segments, segments.get(i)) > 1 ? shared : null);
                        }
                        // After a fault, whatever it kept from being read would seem to dangle.
                        if (!run.hasFailed()) {
                            links.finish(project.links(), run.hasLeftOutRecords(), run::note);
                        }
                    }));
        } finally {
            settings.progress = progress;
        }
    }

    private List<CompiledMapper> mappers() {
        Problems problems = new Problems();
        List<CompiledMapper> mappers = new ArrayList<>();
        for (Mapping mapping : project.mappings()) {
            Mapper.Builder builder = Mapper.builder(mapping).onError(project.onError());
            configuration.accept(builder);
            try {
                mappers.add(Facades.open(builder.base(project.base()).build(), CompiledMapper.class));
            } catch (CrmPathException e) {
                problems.addAll(e.diagnostics());
            }
        }
        problems.throwIfErrors();
        return mappers;
    }

    /** Gives the files that no document may replace. */
    private List<Path> checkFiles(List<CompiledMapper> mappers, List<RunInputs> inputs) {
        List<Path> read = new ArrayList<>(List.of(project.path()));
        mappers.forEach(mapper -> read.addAll(mapper.files()));
        inputs.forEach(input -> read.addAll(input.paths()));
        OutputFiles.checkDistinct(
                Stream.concat(
                                project.outputs().stream().map(ProjectFile.Output::path),
                                Stream.ofNullable(project.report()))
                        .toList(),
                read);
        return read;
    }

    private Destination destination(
            OutputFiles files, List<CompiledMapper> mappers, Entities entities, List<Path> spared) {
        Map<String, String> prefixes = new LinkedHashMap<>();
        mappers.forEach(mapper -> mapper.prefixes().forEach(prefixes::putIfAbsent));
        List<Destination> all = new ArrayList<>();
        for (ProjectFile.Output output : project.outputs()) {
            WriterFactory writers = new WriterFactory(output.format(), prefixes, true, null);
            Destination plain = writers.hasDocuments() && FileNames.isFolder(output.path())
                    ? Destination.folder(writers, files.folder(output.path(), spared), project.base())
                    : Destination.file(writers, files.file(output.path()));
            all.add(plain.merging(writers, entities));
        }
        return Destination.all(all);
    }
}
