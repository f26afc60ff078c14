package io.crmpath.internal.write.rdf;

import static io.crmpath.internal.map.graph.RecordGraph.NONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.ontology.NodeType;
import io.crmpath.internal.write.Abbreviations;
import io.crmpath.internal.write.Escapes;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.TermCache;
import java.util.Map;
import java.util.function.Consumer;

/** Writes Turtle or TriG for people to read: one paragraph for each node, and a record's nodes together. */
public final class TurtleWriter implements RecordEncoder {
    private final Map<String, String> prefixes;
    private final Abbreviations abbreviations;
    private final boolean trig;
    private final String indent;
    private final TermCache<byte[]> classes;
    private final TermCache<byte[]> properties;
    private final TermCache<byte[]> literalEnds;

    public TurtleWriter(Map<String, String> prefixes, boolean trig) {
        this.prefixes = prefixes;
        this.abbreviations = new Abbreviations(prefixes);
        this.trig = trig;
        this.indent = trig ? "    " : "";
        this.classes = TermCache.ofClasses(list -> list.terms().stream()
                .map(type -> name(type.iri()))
                .collect(joining(", ", " a ", ""))
                .getBytes(UTF_8));
        this.properties = TermCache.ofProperties(iri -> (" ;\n" + indent + "    " + name(iri) + " ").getBytes(UTF_8));
        this.literalEnds = TermCache.ofNodeTypes(
                type -> (type.equals(NodeType.STRING) ? "\"" : "\"^^" + name(type.datatype())).getBytes(UTF_8));
    }

    @Override
    public String header() {
        return prefixes.entrySet().stream()
                .map(prefix -> "@prefix " + prefix.getKey() + ": <" + prefix.getValue() + "> .\n")
                .collect(joining("", "", "\n"));
    }

    @Override
    public String separator() {
        return "\n";
    }

    /** Every subject of a record has a class, so its paragraph starts with that. */
    @Override
    public void write(RecordGraph graph, ByteWriter out, Consumer<Diagnostic> warnings) {
        if (trig) {
            writeNode(graph.nodes(), graph.entity(), out);
            out.write(" {\n");
        }
        for (int i = 0; i < graph.subjectCount(); i++) {
            int subject = graph.subjectAt(i);
            out.write(indent);
            writeNode(graph.nodes(), subject, out);
            out.write(classes.get(graph.classesId(subject)));
            for (int s = graph.first(subject); s != NONE; s = graph.next(s)) {
                out.write(properties.get(graph.predicate(s)));
                writeNode(graph.nodes(), graph.object(s), out);
            }
            out.write(" .\n");
        }
        if (trig) {
            out.write("}\n");
        }
    }

    private void writeNode(NodeTable nodes, int node, ByteWriter out) {
        if (nodes.isCheckedIri(node)) {
            if (!abbreviations.write(nodes, node, out)) {
                out.write('<');
                nodes.writeTo(node, out);
                out.write('>');
            }
        } else if (nodes.type(node).isNumber()) {
            nodes.writeTo(node, out);
        } else {
            out.write('"');
            Escapes.STRING.write(nodes, node, out);
            out.write(literalEnds.get(nodes.typeId(node)));
        }
    }

    private String name(String iri) {
        return requireNonNullElse(abbreviations.of(iri), "<" + iri + ">");
    }
}
