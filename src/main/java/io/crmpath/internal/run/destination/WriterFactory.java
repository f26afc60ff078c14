package io.crmpath.internal.run.destination;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.jsonld.FlatJsonLdWriter;
import io.crmpath.internal.write.jsonld.JsonLdLayout;
import io.crmpath.internal.write.jsonld.LinkedArtWriter;
import io.crmpath.internal.write.linkedart.ApiWriter;
import io.crmpath.internal.write.rdf.LineWriter;
import io.crmpath.internal.write.rdf.RdfXmlWriter;
import io.crmpath.internal.write.rdf.TurtleWriter;
import io.crmpath.output.Format;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Creates the writers of one output. Each thread needs its own writer.
 *
 * @param prefixes the namespace prefixes, for syntaxes that have them
 * @param innerIds whether Linked Art documents give ids to their embedded structures
 * @param layout the user's own context or frame for JSON-LD 1.0
 */
public record WriterFactory(
        Format format,
        Map<String, String> prefixes,
        boolean innerIds,
        @Nullable JsonLdLayout layout) {
    public RecordEncoder newEncoder() {
        return newEncoder(null);
    }

    /** An encoder whose documents of the API show what a project says about the entities that they refer to. */
    RecordEncoder newEncoder(ApiWriter.@Nullable Targets targets) {
        return switch (format) {
            case TURTLE, TRIG -> new TurtleWriter(prefixes, format.hasNamedGraphs());
            case NTRIPLES, NQUADS -> new LineWriter(format.hasNamedGraphs());
            case RDFXML -> new RdfXmlWriter(prefixes);
            case JSONLD -> new FlatJsonLdWriter();
            case LINKED_ART -> new LinkedArtWriter(innerIds);
            case LINKED_ART_API -> new ApiWriter(targets);
            case JSONLD_1_0 ->
                requireNonNullElse(layout, JsonLdLayout.ofPrefixes(prefixes)).newEncoder();
        };
    }

    /** Whether the format has a document for each entity. */
    public boolean hasDocuments() {
        return format.hasDocuments();
    }
}
