package io.crmpath.run;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.FileFailure;
import io.crmpath.diagnostic.Internal;
import io.crmpath.input.Input;
import io.crmpath.output.Format;
import io.crmpath.output.RecordWriter;
import io.crmpath.output.SafeFile;
import io.crmpath.output.TextBuffer;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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
 * the policy is {@link OnError#FAIL}; an {@link UncheckedIOException} if a file cannot be read or written; and an
 * {@link IllegalArgumentException} if an output would replace an input.
 */
public final class Conversion {

    /** Hears how far a conversion has come. */
    @FunctionalInterface
    public interface Progress {
        /** The share goes from 0 to 1; it stands still on an input of unknown size. */
        void update(long recordsRead, double share);
    }

    /** What a job needs beside its setup. */
    static final class Options {
        @Nullable
        Path report;

        @Nullable
        Path rejects;

        Consumer<Diagnostic> listener = problem -> {};
        Progress progress = (records, share) -> {};
    }

    private final Setup setup;
    private final List<Input> inputs;
    private final Options options = new Options();
    private @Nullable Format format;

    @Internal
    public Conversion(Setup setup, List<Input> inputs) {
        this.setup = setup;
        this.inputs = List.copyOf(inputs);
    }

    /** Sets the format. Without it a file's extension decides, and Turtle is the default. */
    public Conversion format(Format chosen) {
        format = chosen;
        return this;
    }

    /** Writes the report to a JSON file too, with every problem, and also if the conversion fails. */
    public Conversion report(Path file) {
        options.report = file;
        return this;
    }

    /** Saves the rejected rows, to be corrected and read again: as JSON Lines if the name ends in .jsonl, otherwise as CSV. */
    public Conversion rejects(Path file) {
        options.rejects = file;
        return this;
    }

    /** Tells a listener of every problem as it is found, in the order of the input. */
    public Conversion onProblem(Consumer<Diagnostic> listener) {
        options.listener = listener;
        return this;
    }

    /** Tells a listener of the progress every hundred records or so. */
    public Conversion onProgress(Progress listener) {
        options.progress = listener;
        return this;
    }

    /** Writes a file, which appears only on success; an older one survives any failure. A name in .gz is compressed. */
    public Report writeTo(Path file) {
        Format chosen = format != null ? format : Format.of(file).orElse(Format.TURTLE);
        checkFiles(file);
        SafeFile safe = new SafeFile(file);
        return run(new TextDestination(writers(chosen), safe.stream(), safe));
    }

    /** Writes to a stream, which is left open. */
    public Report writeTo(OutputStream out) {
        checkFiles(null);
        return run(new TextDestination(writers(requireNonNullElse(format, Format.TURTLE)), out, null));
    }

    /** Starts a Jena sink, sends it the prefixes and the triples, and finishes it. TriG or N-Quads as the format sends quads. */
    public Report writeTo(StreamRDF sink) {
        checkFiles(null);
        sink.start();
        try {
            setup.prefixes().forEach(sink::prefix);
            return run(new SinkDestination(sink, format == Format.TRIG || format == Format.NQUADS));
        } finally {
            sink.finish();
        }
    }

    private Function<TextBuffer, RecordWriter> writers(Format chosen) {
        return buffer -> chosen.newWriter(setup.prefixes(), buffer);
    }

    private Report run(Destination destination) {
        try (destination;
                Job job = new Job(setup, inputs, destination, options)) {
            return job.run();
        }
    }

    /** A missing input is found now, and not after the ones before it have been converted. */
    private void checkFiles(@Nullable Path output) {
        List<Path> read =
                inputs.stream().flatMap(input -> input.file().stream()).toList();
        for (Path file : read) {
            if (!Files.exists(file)) {
                throw FileFailure.reading(file, new NoSuchFileException(file.toString()));
            }
        }
        SafeFile.checkDistinct(
                Stream.of(output, options.report, options.rejects)
                        .filter(Objects::nonNull)
                        .toList(),
                Stream.concat(read.stream(), setup.files().stream()).toList());
    }
}
