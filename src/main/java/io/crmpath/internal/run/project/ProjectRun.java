package io.crmpath.internal.run.project;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.run.CompiledMapper;
import io.crmpath.internal.run.RunInputs;
import io.crmpath.internal.run.RunSettings;
import io.crmpath.internal.run.RunningCounts;
import io.crmpath.internal.run.destination.ByteOutput;
import io.crmpath.internal.run.destination.Destination;
import io.crmpath.internal.run.destination.WriterFactory;
import io.crmpath.internal.run.job.Run;
import io.crmpath.internal.run.job.SharedEntities;
import io.crmpath.internal.run.merge.EntityIndex;
import io.crmpath.internal.run.merge.LinkCheck;
import io.crmpath.mapping.Mapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One build of a project: all its mappings as one {@link Run}, followed by the link check. */
public final class ProjectRun {
    private final ProjectFile project;
    private final RunSettings settings;
    private final Consumer<Mapper.Builder> configuration;

    public ProjectRun(ProjectFile project, RunSettings settings, Consumer<Mapper.Builder> configuration) {
        this.project = project;
        this.settings = settings;
        this.configuration = configuration;
    }

    public RunningCounts run() {
        List<CompiledMapper> mappers = mappers();
        List<RunInputs> inputs = mappers.stream()
                .map(mapper -> RunInputs.of(mapper, mapper.binder().inputs(), Map.of()))
                .toList();
        List<String> segments =
                mappers.stream().map(mapper -> mapper.plan().model().segment()).toList();
        List<Path> protectedPaths = checkFiles(mappers, inputs);
        RunSettings.Progress progress = settings.progress;
        int threads = mappers.stream().mapToInt(CompiledMapper::threads).max().orElse(1);
        try (SharedEntities shared = new SharedEntities()) {
            return Run.of(settings, threads, run -> {
                EntityIndex entities = new EntityIndex(project.base(), run.executor());
                LinkCheck links = new LinkCheck(entities, segments, run.executor());
                run.closeAtEnd(entities::close);
                run.closeAtEnd(links::close);
                run.observe(links);
                addDestinations(run, mappers, entities, protectedPaths);
                for (int i = 0; i < mappers.size(); i++) {
                    double done = i;
                    settings.progress = (records, share) -> progress.update(records, (done + share) / mappers.size());
                    run.convert(
                            mappers.get(i),
                            inputs.get(i),
                            Collections.frequency(segments, segments.get(i)) > 1 ? shared : null);
                }
                // Skip the link check after a failure: unread records would look like dangling references.
                if (!run.hasFailed()) {
                    entities.seal();
                    links.finish(project.links(), run.hasLeftOutRecords(), run::reportRunProblem);
                }
            });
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
                mappers.add(Facades.unwrap(builder.base(project.base()).build()));
            } catch (CrmPathException e) {
                problems.addAll(e.diagnostics());
            }
        }
        problems.throwIfErrors();
        return mappers;
    }

    /** Checks that no output overwrites an input, and returns the files that documents must not overwrite. */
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

    private void addDestinations(
            Run run, List<CompiledMapper> mappers, EntityIndex entities, List<Path> protectedPaths) {
        Map<String, String> prefixes = new LinkedHashMap<>();
        mappers.forEach(mapper -> mapper.prefixes().forEach(prefixes::putIfAbsent));
        for (ProjectFile.Output output : project.outputs()) {
            WriterFactory writers = new WriterFactory(output.format(), prefixes, true, null);
            ByteOutput bytes = writers.hasDocuments() && FileNames.isFolder(output.path())
                    ? ByteOutput.folder(
                            run.files().folder(output.path(), protectedPaths), project.base(), run.executor())
                    : ByteOutput.file(writers, run.files().file(output.path()), run.executor());
            run.writeTo(Destination.of(writers, bytes, true, entities));
        }
    }
}
