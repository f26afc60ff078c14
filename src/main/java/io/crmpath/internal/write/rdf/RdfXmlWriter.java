package io.crmpath.internal.write.rdf;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.write.Abbreviations;
import io.crmpath.internal.write.Escapes;
import io.crmpath.internal.write.RecordWriter;
import io.crmpath.internal.write.TextBuffer;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.util.SplitIRI;
import org.jspecify.annotations.Nullable;

/** Streams RDF/XML. Jena's own RDF/XML writers need the whole graph in memory. */
public final class RdfXmlWriter extends RecordWriter {
    private final Map<String, String> prefixes = new TreeMap<>();
    private final Abbreviations abbreviations;
    private final IdentityHashMap<Node, Element> elements = new IdentityHashMap<>();
    private @Nullable Node subject;

    private record Element(String opening, String closing) {}

    public RdfXmlWriter(TextBuffer out, Map<String, String> prefixes) {
        super(out);
        this.prefixes.putAll(prefixes);
        this.prefixes.keySet().removeIf(prefix -> prefix.startsWith("xml"));
        this.prefixes.put("rdf", Namespaces.RDF);
        this.abbreviations = new Abbreviations(this.prefixes);
    }

    @Override
    public void start() {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF");
        prefixes.forEach((prefix, namespace) -> attribute("\n    xmlns:" + prefix, namespace));
        out.write(">\n");
    }

    @Override
    public void triple(Triple triple) {
        if (!triple.getSubject().equals(subject)) {
            endRecord();
            subject = triple.getSubject();
            attribute("  <rdf:Description rdf:about", subject.getURI());
            out.write(">\n");
        }
        Element element = elements.computeIfAbsent(triple.getPredicate(), this::element);
        Node object = triple.getObject();
        out.write(element.opening());
        if (object.isURI()) {
            attribute(" rdf:resource", object.getURI());
            out.write("/>\n");
            return;
        }
        if (!object.getLiteralDatatype().equals(XSDDatatype.XSDstring)) {
            attribute(" rdf:datatype", object.getLiteralDatatypeURI());
        }
        out.write('>');
        out.write(checked(object.getLiteralLexicalForm()), Escapes.XML);
        out.write(element.closing());
    }

    @Override
    public void endRecord() {
        if (subject != null) {
            out.write("  </rdf:Description>\n");
            subject = null;
        }
    }

    @Override
    public void finish() {
        out.write("</rdf:RDF>\n");
    }

    private Element element(Node property) {
        String iri = property.getURI();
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

    private void attribute(String name, String value) {
        out.write(name + "=\"");
        out.write(value, Escapes.XML);
        out.write('"');
    }

    private static String checked(String text) {
        if (text.chars().anyMatch(c -> (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= 0xFFFE)) {
            throw new UnlocatedProblem(
                    Code.NOT_IN_XML,
                    quote(text) + " has a control character that XML does not allow",
                    "remove the character, or choose another format");
        }
        return text;
    }
}
