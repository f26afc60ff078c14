package io.crmpath.output;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Spelling;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An RDF output format. Every format except {@link #LINKED_ART_API} keeps all triples. */
public enum Format {
    /** Turtle with prefixes, each record's triples together. */
    TURTLE("turtle", "ttl"),
    /** N-Triples. */
    NTRIPLES("ntriples", "nt"),
    /** RDF/XML. A record with a control character that XML cannot hold is rejected. */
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
    JSONLD_1_0("jsonld-1.0"),
    /**
     * A document for each entity that passes the schemas of the Linked Art API. Values that the API cannot represent
     * are omitted, with warnings.
     */
    LINKED_ART_API("linked-art-api");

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
        String wanted = Spelling.fold(requireNonNull(name, "name"));
        return Arrays.stream(values())
                .filter(format -> Spelling.fold(format.label).equals(wanted) || format.extensions.contains(wanted))
                .findFirst()
                .orElseThrow(() -> new UnlocatedProblem(
                        Code.UNKNOWN_FORMAT,
                        quote(name) + " is not a format",
                        Spelling.hint(
                                name,
                                Arrays.stream(values()).map(Format::toString).toList())));
    }

    /** The format that a file's extension indicates, ignoring case and a trailing {@code .gz}. */
    public static Optional<Format> of(Path file) {
        String extension = FileNames.extension(requireNonNull(file, "file").toString());
        return Arrays.stream(values())
                .filter(format -> format.extensions.contains(extension))
                .findFirst();
    }

    /** The usual file extension, without its dot. */
    public String extension() {
        return this == JSONLD_1_0
                ? JSONLD.extension()
                : this == LINKED_ART_API ? LINKED_ART.extension() : extensions.get(0);
    }

    /** The name on the command line. */
    /** Whether each entity gets a named graph. */
    public boolean hasNamedGraphs() {
        return this == TRIG || this == NQUADS;
    }

    /** Whether each entity gets a document, which can be a file of its own. */
    public boolean hasDocuments() {
        return this == LINKED_ART || this == LINKED_ART_API;
    }

    @Override
    public String toString() {
        return label;
    }
}
