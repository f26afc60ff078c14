package io.crmpath.run;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.FileFailure;
import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.input.Input;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.output.Format;
import io.crmpath.output.JsonLdLayout;
import io.crmpath.output.RecordWriter;
import io.crmpath.output.SafeFile;
import io.crmpath.output.TextBuffer;
import io.crmpath.output.WriterOptions;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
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
    private final List<Path> layoutFiles = new ArrayList<>();
    private @Nullable Format format;
    private @Nullable JsonLdLayout layout;
    private boolean innerIds = true;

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

    /**
     * For {@link Format#LINKED_ART}: leaves out the ids of embedded names, time-spans and the like, as the schemas of the
     * Linked Art API demand. Those nodes are then blank; the triples are otherwise the same.
     */
    public Conversion withoutInnerIds() {
        innerIds = false;
        return this;
    }

    /**
     * For {@link Format#JSONLD_1_0}: compacts with the context in a file.
     *
     * @throws CrmPathException if the context needs JSON-LD 1.1 or the network
     */
    public Conversion context(Path file) {
        return layout(file, false);
    }

    /**
     * For {@link Format#JSONLD_1_0}: shapes each record by the frame in a file, under that frame's context.
     *
     * @throws CrmPathException if the frame needs JSON-LD 1.1 or the network
     */
    public Conversion frame(Path file) {
        return layout(file, true);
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

    /** Tells a listener of the progress every few dozen records. */
    public Conversion onProgress(Progress listener) {
        options.progress = listener;
        return this;
    }

    /**
     * Writes a file, which appears only on success; an older one survives any failure. A name in .gz is compressed. For
     * {@link Format#LINKED_ART}, an existing folder or a new name without an extension gets a file for each record.
     */
    public Report writeTo(Path file) {
        Format chosen = format != null ? format : Format.of(file).orElse(Format.TURTLE);
        Function<TextBuffer, RecordWriter> writers = writers(chosen);
        List<Path> read = checkFiles(file);
        if (chosen == Format.LINKED_ART && SafeFile.isFolder(file)) {
            if (setup.repeatedIds() == RepeatedIds.MERGE) {
                throw new Refusal(
                        "wrong-usage",
                        "merged rows would each claim the same file in " + file,
                        "write JSON Lines instead, or first `extract` one record for each entity");
            }
            return run(new FolderDestination(writers, file, read));
        }
        SafeFile safe = new SafeFile(file);
        return run(new TextDestination(writers, safe.stream(), safe));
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
        if ((layout != null && chosen != Format.JSONLD_1_0) || (!innerIds && chosen != Format.LINKED_ART)) {
            throw new Refusal(
                    "wrong-usage",
                    "an option is given that " + chosen + " does not have",
                    "a context or frame needs --format jsonld-1.0, and --no-inner-ids needs --format linked-art");
        }
        WriterOptions writing = new WriterOptions(setup.prefixes(), innerIds, layout);
        return buffer -> chosen.newWriter(writing, buffer);
    }

    private Conversion layout(Path file, boolean isFrame) {
        if (layout != null) {
            throw new Refusal("wrong-usage", "both a context and a frame are given", "put the context into the frame");
        }
        layout = JsonLdLayout.read(file, isFrame);
        layoutFiles.add(file);
        return this;
    }

    private Report run(Destination destination) {
        try (destination;
                Job job = new Job(setup, inputs, destination, options)) {
            return job.run();
        }
    }

    /** Gives all files that the run reads. A missing input is found now, and not after those before it are converted. */
    private List<Path> checkFiles(@Nullable Path output) {
        List<Path> read = new ArrayList<>(
                inputs.stream().flatMap(input -> input.file().stream()).toList());
        for (Path file : read) {
            if (!Files.exists(file)) {
                throw FileFailure.reading(file, new NoSuchFileException(file.toString()));
            }
        }
        read.addAll(setup.files());
        read.addAll(layoutFiles);
        SafeFile.checkDistinct(
                Stream.of(output, options.report, options.rejects)
                        .filter(Objects::nonNull)
                        .toList(),
                read);
        return read;
    }
}
