package io.crmpath.internal.write.rdf;

import static io.crmpath.internal.base.text.MessageText.quote;
import static io.crmpath.internal.map.graph.RecordGraph.NONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.ontology.NodeType;
import io.crmpath.internal.ontology.SchemaTerm;
import io.crmpath.internal.write.Abbreviations;
import io.crmpath.internal.write.Escapes;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.TermCache;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.jena.util.SplitIRI;

/** Streams RDF/XML. Jena's own RDF/XML writers need the whole graph in memory. */
public final class RdfXmlWriter implements RecordEncoder {
    private final Map<String, String> prefixes = new TreeMap<>();
    private final Abbreviations abbreviations;
    private final TermCache<Element> elements = TermCache.ofProperties(this::element);
    private final TermCache<byte[]> classes = TermCache.ofClasses(this::typeElements);

    private record Element(String opening, String closing) {}

    public RdfXmlWriter(Map<String, String> prefixes) {
        this.prefixes.putAll(prefixes);
        this.prefixes.keySet().removeIf(prefix -> prefix.startsWith("xml"));
        this.prefixes.put("rdf", Namespaces.RDF);
        this.abbreviations = new Abbreviations(this.prefixes);
    }

    @Override
    public String header() {
        return prefixes.entrySet().stream()
                .map(prefix -> attribute("\n    xmlns:" + prefix.getKey(), prefix.getValue()))
                .collect(joining("", "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF", ">\n"));
    }

    @Override
    public String footer() {
        return "</rdf:RDF>\n";
    }

    @Override
    public void write(RecordGraph graph, ByteWriter out, Consumer<Diagnostic> warnings) {
        for (int i = 0; i < graph.subjectCount(); i++) {
            int subject = graph.subjectAt(i);
            out.write("  <rdf:Description rdf:about=\"");
            Escapes.XML.write(graph.nodes(), subject, out);
            out.write("\">\n");
            out.write(classes.get(graph.classesId(subject)));
            for (int s = graph.first(subject); s != NONE; s = graph.next(s)) {
                writeProperty(elements.get(graph.predicate(s)), graph.nodes(), graph.object(s), out);
            }
            out.write("  </rdf:Description>\n");
        }
    }

    private static void writeProperty(Element element, NodeTable nodes, int object, ByteWriter out) {
        out.write(element.opening());
        NodeType type = nodes.type(object);
        if (type.isLiteral()) {
            checkCharacters(nodes.text(object));
            out.write(type.equals(NodeType.STRING) ? ">" : attribute(" rdf:datatype", type.datatype()) + ">");
        } else {
            out.write(" rdf:resource=\"");
        }
        Escapes.XML.write(nodes, object, out);
        out.write(type.isLiteral() ? element.closing() : "\"/>\n");
    }

    private byte[] typeElements(ClassList list) {
        return list.terms().stream()
                .map(type -> element(SchemaTerm.TYPE.iri()).opening() + attribute(" rdf:resource", type.iri()) + "/>\n")
                .collect(joining())
                .getBytes(UTF_8);
    }

    private Element element(String iri) {
        String name = abbreviations.of(iri);
        if (name != null && !Character.isDigit(name.charAt(name.indexOf(':') + 1))) {
            return new Element("    <" + name, "</" + name + ">\n");
        }
        int split = SplitIRI.splitXML(iri);
        if (split == iri.length()) {
            throw new UnlocatedProblem(
                    Code.NOT_IN_XML, "the property " + quote(iri) + " cannot be an XML name", "choose another format");
        }
        String local = "own:" + iri.substring(split);
        return new Element(
                "    <" + local + " xmlns:own=\"" + iri.substring(0, split).replace("&", "&amp;") + "\"",
                "</" + local + ">\n");
    }

    private static String attribute(String name, String value) {
        return name + "=\"" + Escapes.XML.escape(value) + "\"";
    }

    private static void checkCharacters(String text) {
        if (text.chars().anyMatch(c -> (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= 0xFFFE)) {
            throw new UnlocatedProblem(
                    Code.NOT_IN_XML,
                    quote(text) + " has a control character that XML does not allow",
                    "remove the character, or choose another format");
        }
    }
}
