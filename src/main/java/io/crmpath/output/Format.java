package io.crmpath.output;

import static io.crmpath.diagnostic.Words.quote;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.diagnostic.Spelling;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A way to write the triples. Every format holds the same ones. */
public enum Format {
    /** Turtle with prefixes, each record's triples together. */
    TURTLE("turtle", "ttl"),
    /** N-Triples. */
    NTRIPLES("ntriples", "nt"),
    /** RDF/XML. A record with a control character that XML cannot hold is refused. */
    RDFXML("rdfxml", "rdf", "xml", "owl"),
    /** TriG with one named graph per entity. */
    TRIG("trig", "trig"),
    /** N-Quads with one named graph per entity. */
    NQUADS("nquads", "nq"),
    /** One flat {@code @graph} under the Linked Art context. */
    JSONLD("jsonld", "jsonld", "json"),
    /** One nested Linked Art document for each record, as JSON Lines or as the files of a folder. */
    LINKED_ART("linked-art", "jsonl", "ndjson"),
    /** JSON-LD 1.0 that carries its own context, for consumers that cannot read Linked Art's. */
    JSONLD_1_0("jsonld-1.0");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    Format(String label, String... extensions) {
        this.label = label;
        this.extensions = List.of(extensions);
    }

    /**
     * The format with this name on the command line, or with this file extension.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Format named(String name) {
        String wanted = Spelling.fold(name);
        return Arrays.stream(values())
                .filter(format -> Spelling.fold(format.label).equals(wanted) || format.extensions.contains(wanted))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "unknown-format",
                        quote(name) + " is not a format",
                        Spelling.hint(
                                name,
                                Arrays.stream(values()).map(Format::toString).toList())));
    }

    /** The format that a file's extension stands for, with or without {@code .gz} after it. */
    public static Optional<Format> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return Arrays.stream(values())
                .filter(format -> format.extensions.stream().anyMatch(extension -> name.endsWith("." + extension)))
                .findFirst();
    }

    /** The usual file extension, without its dot. */
    @Internal
    public String extension() {
        return this == JSONLD_1_0 ? JSONLD.extension() : extensions.get(0);
    }

    /** A new writer that fills the buffer. */
    @Internal
    public RecordWriter newWriter(WriterOptions options, TextBuffer buffer) {
        return switch (this) {
            case TURTLE, TRIG -> new TurtleWriter(buffer, options.prefixes(), this == TRIG);
            case NTRIPLES, NQUADS -> new LineWriter(buffer, this == NQUADS);
            case RDFXML -> new RdfXmlWriter(buffer, options.prefixes());
            case JSONLD -> new FlatJsonLdWriter(buffer);
            case LINKED_ART -> new LinkedArtWriter(buffer, options.innerIds());
            case JSONLD_1_0 ->
                new CompactJsonLdWriter(
                        buffer, requireNonNullElse(options.layout(), JsonLdLayout.ofPrefixes(options.prefixes())));
        };
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return label;
    }
}
