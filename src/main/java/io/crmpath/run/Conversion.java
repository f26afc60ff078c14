package io.crmpath.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.internal.base.Facade;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.base.Internal;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.run.CompiledMapper;
import io.crmpath.internal.run.JobSettings;
import io.crmpath.internal.run.RunInputs;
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
 * A conversion that is being set up; one of the {@code writeTo} methods runs it. Records are streamed, so memory does not
 * grow with the input. Listeners and sinks are called on the calling thread only. Not for use by several threads.
 *
 * <p>Every {@code writeTo} throws a {@link ConversionException} if an input as a whole is faulty, or if a record is and
 * the policy is {@link OnError#FAIL}; an {@link UncheckedIOException} if a file cannot be read or written; an
 * {@link IllegalArgumentException} if an output would replace an input; and a {@link CancellationException} if the thread
 * is interrupted. What a sink or listener throws ends the conversion and reaches the caller as it is.
 */
public final class Conversion extends Facade<JobSettings> {

    /** Hears how far a conversion has come. */
    @FunctionalInterface
    public interface Progress {
        /** The share goes from 0 to 1; it stands still on an input of unknown size. */
        void update(long recordsRead, double share);
    }

    private final CompiledMapper mapper;
    private final List<RowInput> inputs;
    private final Map<String, List<RowInput>> joins = new HashMap<>();
    private final JobSettings settings = Facades.unwrap(this);
    private final List<Path> layoutFiles = new ArrayList<>();
    private @Nullable Format format;
    private WriterOptions options = WriterOptions.DEFAULT;

    /** For crmpath's own use, and not part of the API. Get an instance from {@code Mapper.read}. */
    @Internal
    public Conversion(CompiledMapper mapper, List<RowInput> inputs) {
        super(new JobSettings());
        this.mapper = mapper;
        this.inputs = inputs;
    }

    /**
     * Gives a join of the mapping its rows, in place of its {@code files}. They are read whole before the first record. If
     * several joins have the name, give it after those around it, as in {@code roles/party}.
     *
     * @throws IllegalArgumentException if the mapping has no such join
     */
    public Conversion join(String name, Input input) {
        requireNonNull(input, "input");
        joins.computeIfAbsent(RunInputs.joinPath(mapper, requireNonNull(name, "name")), path -> new ArrayList<>())
                .add(Facades.unwrap(input));
        return this;
    }

    /** Sets the format. Without it a file's extension decides, and Turtle is the default, with a warning for a file. */
    public Conversion format(Format chosen) {
        format = requireNonNull(chosen, "format");
        return this;
    }

    /**
     * For {@link Format#LINKED_ART}: leaves out the ids of embedded names, time-spans and the like, as the schemas of the
     * Linked Art API demand. Those nodes are then blank; the triples are otherwise the same.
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

    /** Writes the report to a file too, also if faulty data fail the conversion: a page for people if the name ends in .html, and otherwise JSON with every problem. */
    public Conversion report(Path file) {
        settings.report = requireNonNull(file, "file");
        return this;
    }

    /** Saves the rejected rows, to be corrected and read again: XML as XML, and others as JSON Lines if the name ends in .jsonl, otherwise as CSV. */
    public Conversion rejects(Path file) {
        settings.rejects = requireNonNull(file, "file");
        return this;
    }

    /** Tells a listener of every problem as it is found, in the order of the input. */
    public Conversion onProblem(Consumer<Diagnostic> listener) {
        settings.listener = requireNonNull(listener, "listener");
        return this;
    }

    /** Tells a listener of the progress every few dozen records. */
    public Conversion onProgress(Progress listener) {
        settings.progress = requireNonNull(listener, "listener")::update;
        return this;
    }

    /**
     * Writes a file, in folders that are made if need be. It appears only on success, together with the report and the rejects;
     * an older one survives any failure. A name in .gz is compressed. For the two Linked Art formats, an existing folder or a
     * new name without an extension gets a file for each entity.
     */
    public Report writeTo(Path file) {
        Optional<Format> known = Optional.ofNullable(format).or(() -> Format.of(file));
        WriterFactory writers = writers(known.orElse(Format.TURTLE));
        RunInputs read = RunInputs.of(mapper, inputs, joins);
        List<Path> spared = checkFiles(read, requireNonNull(file, "file"));
        if (writers.hasDocuments() && FileNames.isFolder(file)) {
            String base = writers.format() == Format.LINKED_ART_API
                    ? mapper.plan().iris().base()
                    : null;
            return run(
                    read,
                    files -> merged(writers, Destination.folder(writers, files.folder(file, spared), base)),
                    List.of());
        }
        Optional<Diagnostic> misnamed = known.isPresent()
                ? Optional.empty()
                : FileNames.misnamed(
                        file,
                        "Turtle",
                        "end the name in .ttl, .nt, .nq, .trig, .rdf, .jsonld or .jsonl, or " + Remedy.FORMAT);
        return run(
                read,
                files -> merged(writers, Destination.file(writers, files.file(file))),
                misnamed.stream().toList());
    }

    /** Writes to a stream, which is left open. */
    public Report writeTo(OutputStream out) {
        requireNonNull(out, "out");
        RunInputs read = RunInputs.of(mapper, inputs, joins);
        checkFiles(read, null);
        WriterFactory writers = writers(requireNonNullElse(format, Format.TURTLE));
        return run(read, files -> merged(writers, Destination.stream(writers, out)), List.of());
    }

    /** Starts a Jena sink, sends it the prefixes and the triples, and finishes it. TriG or N-Quads as the format sends quads. */
    public Report writeTo(StreamRDF sink) {
        requireNonNull(sink, "sink");
        RunInputs read = RunInputs.of(mapper, inputs, joins);
        checkFiles(read, null);
        sink.start();
        try {
            mapper.prefixes().forEach(sink::prefix);
            return run(
                    read, files -> Destination.sink(sink, format == Format.TRIG || format == Format.NQUADS), List.of());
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

    private Report run(RunInputs read, Function<OutputFiles, Destination> destination, List<Diagnostic> firstWarnings) {
        return Run.of(settings, destination, run -> {
                    firstWarnings.forEach(run::note);
                    run.convert(mapper, read, null);
                })
                .reportOrThrow(Report::new, ConversionException::new);
    }

    private Destination merged(WriterFactory writers, Destination destination) {
        return mapper.mergesRows() ? destination.merging(writers, null) : destination;
    }

    /** Gives all files that the run reads, or writes beside its output. A missing input is found now, and not after those before it are converted. */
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
