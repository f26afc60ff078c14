package io.crmpath.output;

import static io.crmpath.diagnostic.Words.quote;

import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.diagnostic.Spelling;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    JSONLD("jsonld", "jsonld", "json");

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

    /** A new writer that fills the buffer. It abbreviates with the prefixes if its syntax can. */
    @Internal
    public RecordWriter newWriter(Map<String, String> prefixes, TextBuffer buffer) {
        return switch (this) {
            case TURTLE, TRIG -> new TurtleWriter(buffer, prefixes, this == TRIG);
            case NTRIPLES, NQUADS -> new LineWriter(buffer, this == NQUADS);
            case RDFXML -> new RdfXmlWriter(buffer, prefixes);
            case JSONLD -> new FlatJsonLdWriter(buffer);
        };
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return label;
    }
}
