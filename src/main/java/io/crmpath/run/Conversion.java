package io.crmpath.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.facade.Facade;
import io.crmpath.facade.Internal;
import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.run.CompiledMapper;
import io.crmpath.internal.run.RunInputs;
import io.crmpath.internal.run.RunSettings;
import io.crmpath.internal.run.destination.ByteOutput;
import io.crmpath.internal.run.destination.Destination;
import io.crmpath.internal.run.destination.WriterFactory;
import io.crmpath.internal.run.job.Run;
import io.crmpath.output.Format;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.riot.system.StreamRDF;
import org.jspecify.annotations.Nullable;

/**
 * Configures a conversion; one of the {@code writeTo} methods runs it. Records are streamed, so memory does not grow
 * with the input. Listeners and sinks are called on the calling thread only. Not thread-safe.
 *
 * <p>Every {@code writeTo} throws a {@link ConversionException} if an input as a whole is invalid, or if a record is
 * invalid and the policy is {@link OnError#FAIL}; an {@link UncheckedIOException} if a file cannot be read or written;
 * an {@link IllegalArgumentException} if an output would overwrite an input; and a {@link CancellationException} if the
 * thread is interrupted. An exception from a sink or listener ends the conversion and propagates unchanged.
 */
public final class Conversion extends Facade<RunSettings> {

    /** A listener for the progress of a conversion. */
    @FunctionalInterface
    public interface Progress {
        /** Reports progress. {@code share} goes from 0 to 1, and does not advance on an input of unknown size. */
        void update(long recordsRead, double share);
    }

    private final CompiledMapper mapper;
    private final List<RowInput> inputs;
    private final Map<String, List<RowInput>> joins = new HashMap<>();
    private final RunSettings settings = Facades.unwrap(this);
    private final List<Path> layoutFiles = new ArrayList<>();
    private @Nullable Format format;
    private WriterOptions options = WriterOptions.DEFAULT;

    /** For crmpath's own use, and not part of the API. Get an instance from {@code Mapper.read}. */
    @Internal
    public Conversion(CompiledMapper mapper, List<RowInput> inputs) {
        super(new RunSettings());
        this.mapper = mapper;
        this.inputs = inputs;
    }

    /**
     * Sets the input for one of the mapping's joins, in place of the join's {@code files}. The input is read completely
     * before the first record. If several joins have the same name, give the join's path, as in {@code roles/party}.
     *
     * @throws IllegalArgumentException if the mapping has no such join
     */
    public Conversion join(String name, Input input) {
        requireNonNull(input, "input");
        joins.computeIfAbsent(RunInputs.joinPath(mapper, requireNonNull(name, "name")), path -> new ArrayList<>())
                .add(Facades.unwrap(input));
        return this;
    }

    /**
     * Sets the format. By default the output file's extension decides. The fallback is Turtle, with a warning if the
     * output is a file.
     */
    public Conversion format(Format chosen) {
        format = requireNonNull(chosen, "format");
        return this;
    }

    /**
     * For {@link Format#LINKED_ART}: leaves out the ids of embedded names, time-spans and the like, as the schemas of
     * the Linked Art API demand. Those nodes become blank nodes; the triples are otherwise the same.
     */
    public Conversion withoutInnerIds() {
        options = options.withoutInnerIds();
        return this;
    }

    /**
     * For {@link Format#JSONLD_1_0}: compacts with the context in a file.
     *
     * @throws CrmPathException if the context needs JSON-LD 1.1 or the network
     */
    public Conversion context(Path file) {
        return context(FileSource.of(file));
    }

    /** As {@link #context(Path)}, from the class path, a jar, a stream or a string. */
    public Conversion context(FileSource file) {
        return layout(options.context(file), file);
    }

    /**
     * For {@link Format#JSONLD_1_0}: shapes each record by the frame in a file, under that frame's context.
     *
     * @throws CrmPathException if the frame needs JSON-LD 1.1 or the network
     */
    public Conversion frame(Path file) {
        return frame(FileSource.of(file));
    }

    /** As {@link #frame(Path)}, from the class path, a jar, a stream or a string. */
    public Conversion frame(FileSource file) {
        return layout(options.frame(file), file);
    }

    /**
     * Also writes the report to a file, even if invalid data fails the conversion. The report is HTML if the name ends
     * in .html, and otherwise JSON with every problem.
     */
    public Conversion report(Path file) {
        settings.report = requireNonNull(file, "file");
        return this;
    }

    /**
     * Saves the rejected rows, so that they can be corrected and read again. XML records are saved as XML. Other
     * records are saved as JSON Lines if the name ends in .jsonl, and otherwise as CSV.
     */
    public Conversion rejects(Path file) {
        settings.rejects = requireNonNull(file, "file");
        return this;
    }

    /** Sets a listener that is called for each problem as it is found, in input order. */
    public Conversion onProblem(Consumer<Diagnostic> listener) {
        settings.listener = requireNonNull(listener, "listener");
        return this;
    }

    /** Sets a progress listener, which is called every few hundred records. */
    public Conversion onProgress(Progress listener) {
        settings.progress = requireNonNull(listener, "listener")::update;
        return this;
    }

    /**
     * Writes to a file, creating its parent folders if needed. The file appears only on success, together with the
     * report and the rejects; an existing file survives any failure. A name that ends in .gz is gzipped. For the two
     * Linked Art formats, an existing folder or a new name without an extension gets a file for each entity.
     */
    public Report writeTo(Path file) {
        Optional<Format> known = Optional.ofNullable(format).or(() -> Format.of(file));
        WriterFactory writers = writers(known.orElse(Format.TURTLE));
        RunInputs runInputs = RunInputs.of(mapper, inputs, joins);
        List<Path> protectedPaths = checkFiles(runInputs, requireNonNull(file, "file"));
        if (writers.hasDocuments() && FileNames.isFolder(file)) {
            String base = writers.format() == Format.LINKED_ART_API
                    ? mapper.plan().iris().base()
                    : null;
            return run(
                    runInputs,
                    run -> encoded(
                            writers, ByteOutput.folder(run.files().folder(file, protectedPaths), base, run.executor())),
                    List.of());
        }
        Optional<Diagnostic> extensionWarning = known.isPresent()
                ? Optional.empty()
                : FileNames.extensionWarning(
                        file,
                        "Turtle",
                        "end the name in .ttl, .nt, .nq, .trig, .rdf, .jsonld or .jsonl, or " + Remedy.FORMAT);
        return run(
                runInputs,
                run -> encoded(writers, ByteOutput.file(writers, run.files().file(file), run.executor())),
                extensionWarning.stream().toList());
    }

    /** Writes to a stream, which is left open. */
    public Report writeTo(OutputStream out) {
        requireNonNull(out, "out");
        RunInputs runInputs = RunInputs.of(mapper, inputs, joins);
        checkFiles(runInputs, null);
        WriterFactory writers = writers(requireNonNullElse(format, Format.TURTLE));
        return run(runInputs, run -> encoded(writers, ByteOutput.stream(writers, out, run.executor())), List.of());
    }

    /**
     * Starts a Jena sink, sends it the prefixes and the triples, and finishes it. If the format is TriG or N-Quads, the
     * sink receives quads.
     */
    public Report writeTo(StreamRDF sink) {
        requireNonNull(sink, "sink");
        RunInputs runInputs = RunInputs.of(mapper, inputs, joins);
        checkFiles(runInputs, null);
        sink.start();
        try {
            mapper.prefixes().forEach(sink::prefix);
            return run(runInputs, run -> Destination.sink(sink, format != null && format.hasNamedGraphs()), List.of());
        } finally {
            sink.finish();
        }
    }

    private WriterFactory writers(Format chosen) {
        return options.writers(chosen, mapper.prefixes());
    }

    private Conversion layout(WriterOptions changed, FileSource file) {
        options = changed;
        file.path().ifPresent(layoutFiles::add);
        return this;
    }

    private Report run(RunInputs runInputs, Function<Run, Destination> destination, List<Diagnostic> firstWarnings) {
        return Run.of(settings, mapper.threads(), run -> {
                    run.writeTo(destination.apply(run));
                    firstWarnings.forEach(run::reportRunProblem);
                    run.convert(mapper, runInputs, null);
                })
                .reportOrThrow(Report::new, ConversionException::new);
    }

    private Destination encoded(WriterFactory writers, ByteOutput output) {
        return Destination.of(writers, output, mapper.mergesRows(), null);
    }

    /**
     * Checks the files and returns the paths that the output must not overwrite: all files that the run reads, the
     * report and the rejects. A missing input fails now, not after the earlier inputs have been converted.
     */
    private List<Path> checkFiles(RunInputs all, @Nullable Path output) {
        List<Path> read = new ArrayList<>(all.paths());
        for (Path file : read) {
            if (!Files.exists(file)) {
                throw FileFailure.reading(FileNames.of(file), new NoSuchFileException(file.toString()));
            }
        }
        read.addAll(mapper.files());
        read.addAll(layoutFiles);
        OutputFiles.checkDistinct(
                Stream.of(output, settings.report, settings.rejects)
                        .filter(Objects::nonNull)
                        .toList(),
                read);
        Stream.of(settings.report, settings.rejects).filter(Objects::nonNull).forEach(read::add);
        return read;
    }
}
