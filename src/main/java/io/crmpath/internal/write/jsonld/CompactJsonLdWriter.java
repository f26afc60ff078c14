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
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.ontology.NodeType;
import io.crmpath.internal.ontology.SchemaTerm;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.linkedart.PrefixClash;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes self-contained JSON-LD 1.0. jsonld-java compacts or frames one record at a time, so this streams too. */
final class CompactJsonLdWriter implements RecordEncoder {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final JsonLdLayout layout;
    private final JsonLdOptions options = offline();
    private final Context context;
    private final Map<String, String> terms;

    CompactJsonLdWriter(JsonLdLayout layout) {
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
    public String header() {
        return "{\"@context\":" + text(layout.context) + ",\"@graph\":[\n";
    }

    @Override
    public void write(RecordGraph graph, ByteWriter out, Consumer<Diagnostic> warnings) {
        try {
            List<Object> record = expanded(graph);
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
        }
    }

    private String checked(String iri) {
        PrefixClash.check(iri, terms::containsKey);
        if (iri.indexOf("//", iri.indexOf(':') + 2) > 0) {
            // Compacted to prefix://rest, the IRI would be mistaken for an absolute IRI.
            terms.forEach((term, namespace) -> {
                if (iri.startsWith(namespace + "//")) {
                    throw PrefixClash.problem(iri, term);
                }
            });
        }
        return iri;
    }

    @Override
    public String footer() {
        return "\n]}\n";
    }

    /** The context may define an alias for {@code @graph}. */
    private static Object graphOf(Map<String, Object> framed) {
        framed.remove("@context");
        return framed.values().stream().findFirst().orElse(List.of());
    }

    /** The record in JSON-LD's expanded form. */
    private List<Object> expanded(RecordGraph graph) {
        List<Object> record = new ArrayList<>();
        for (int i = 0; i < graph.subjectCount(); i++) {
            int subject = graph.subjectAt(i);
            Map<String, List<Object>> members = new LinkedHashMap<>();
            for (SchemaTerm type : graph.classes(subject).terms()) {
                members.computeIfAbsent("@type", absent -> new ArrayList<>()).add(checked(type.iri()));
            }
            for (int s = graph.first(subject); s != RecordGraph.NONE; s = graph.next(s)) {
                members.computeIfAbsent(SchemaTerm.withId(graph.predicate(s)).iri(), absent -> new ArrayList<>())
                        .add(expanded(graph.nodes(), graph.object(s)));
            }
            Map<String, Object> node = expanded(graph.nodes(), subject);
            node.putAll(members);
            record.add(node);
        }
        return record;
    }

    private Map<String, Object> expanded(NodeTable nodes, int node) {
        NodeType type = nodes.type(node);
        Map<String, Object> object = new LinkedHashMap<>();
        object.put(
                type.isLiteral() ? "@value" : "@id", type.isLiteral() ? nodes.text(node) : checked(nodes.text(node)));
        if (type.isLiteral() && !type.equals(NodeType.STRING)) {
            object.put("@type", type.datatype());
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
