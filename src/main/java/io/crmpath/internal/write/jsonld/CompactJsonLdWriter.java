package io.crmpath.internal.write.jsonld;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.jsonldjava.core.Context;
import com.github.jsonldjava.core.DocumentLoader;
import com.github.jsonldjava.core.JsonLdApi;
import com.github.jsonldjava.core.JsonLdError;
import com.github.jsonldjava.core.JsonLdOptions;
import com.github.jsonldjava.core.JsonLdProcessor;
import com.github.jsonldjava.core.RemoteDocument;
import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.write.RecordWriter;
import io.crmpath.internal.write.TextBuffer;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/** Writes self-contained JSON-LD 1.0. jsonld-java compacts or frames one record at a time, so this streams too. */
final class CompactJsonLdWriter extends RecordWriter {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final JsonLdLayout layout;
    private final JsonLdOptions options = offline();
    private final Context context;
    private final Map<String, String> terms;
    private final Map<Node, Map<String, Object>> nodes = new LinkedHashMap<>();
    private final Map<List<Node>, List<Object>> values = new HashMap<>();
    private final List<Node> objects = new ArrayList<>();

    CompactJsonLdWriter(TextBuffer out, JsonLdLayout layout) {
        super(out);
        this.layout = layout;
        this.context = new Context(options).parse(layout.context);
        this.terms = context.getPrefixes(false);
    }

    static JsonLdOptions offline() {
        JsonLdOptions options = new JsonLdOptions();
        options.setOmitDefault(true);
        options.setDocumentLoader(new DocumentLoader() {
            @Override
            public RemoteDocument loadDocument(String url) {
                throw new JsonLdError(JsonLdError.Error.LOADING_REMOTE_CONTEXT_FAILED, url);
            }
        });
        return options;
    }

    @Override
    public String separator() {
        return ",\n";
    }

    @Override
    public void start() {
        out.write("{\"@context\":" + text(layout.context) + ",\"@graph\":[\n");
    }

    /** Gathers the record in JSON-LD's expanded form. */
    @Override
    public void triple(Triple triple) {
        Map<String, Object> node = nodes.computeIfAbsent(triple.getSubject(), CompactJsonLdWriter::expanded);
        boolean type = triple.getPredicate().equals(RDF.Nodes.type);
        objects.add(triple.getObject());
        List<Object> members = values.computeIfAbsent(
                List.of(triple.getSubject(), triple.getPredicate()), absent -> new ArrayList<>());
        members.add(type ? triple.getObject().getURI() : expanded(triple.getObject()));
        node.put(type ? "@type" : triple.getPredicate().getURI(), members);
    }

    @Override
    public void endRecord() {
        try {
            nodes.keySet().forEach(this::checkIri);
            objects.forEach(this::checkIri);
            List<Object> record = new ArrayList<>(nodes.values());
            Object result = layout.frame == null
                    ? new JsonLdApi(options).compact(context, null, record, true)
                    : graphOf(JsonLdProcessor.frame(record, layout.frame, options));
            List<?> items = result instanceof List<?> list
                    ? list
                    : Stream.ofNullable(result).toList();
            if (items.isEmpty()) {
                throw new UnlocatedProblem(
                        Code.UNFRAMED_RECORD,
                        "the frame matches nothing in this record",
                        "check the frame's @type against the model's root class");
            }
            out.write(items.stream().map(CompactJsonLdWriter::text).collect(joining(separator())));
        } catch (JsonLdError e) {
            throw new UnlocatedProblem(
                    Code.BAD_CONTEXT,
                    "the record cannot be written under this context or frame: " + e.getMessage(),
                    "correct the context or frame");
        } finally {
            nodes.clear();
            values.clear();
            objects.clear();
        }
    }

    private void checkIri(Node node) {
        if (!node.isURI()) {
            return;
        }
        String iri = node.getURI();
        PrefixClash.check(iri, terms::containsKey);
        if (iri.indexOf("//", iri.indexOf(':') + 2) > 0) {
            // Compacted to prefix://rest, the IRI would be mistaken for an absolute IRI.
            terms.forEach((term, namespace) -> {
                if (iri.startsWith(namespace + "//")) {
                    throw PrefixClash.problem(iri, term);
                }
            });
        }
    }

    @Override
    public void finish() {
        out.write("\n]}\n");
    }

    /** The context may define an alias for {@code @graph}. */
    private static Object graphOf(Map<String, Object> framed) {
        framed.remove("@context");
        return framed.values().stream().findFirst().orElse(List.of());
    }

    private static Map<String, Object> expanded(Node term) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put(term.isURI() ? "@id" : "@value", term.isURI() ? term.getURI() : term.getLiteralLexicalForm());
        if (term.isLiteral() && !term.getLiteralDatatype().equals(XSDDatatype.XSDstring)) {
            object.put("@type", term.getLiteralDatatypeURI());
        }
        return object;
    }

    private static String text(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
