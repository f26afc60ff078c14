package io.crmpath.internal.write.jsonld;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.crmpath.internal.write.RecordWriter;
import io.crmpath.internal.write.TextBuffer;
import io.crmpath.internal.write.linkedart.LinkedArtContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/**
 * The base class of the two Linked Art writers. It collects a record's nodes, and writes each with the terms that are
 * scoped to its classes.
 */
abstract class JsonLdWriter extends RecordWriter {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build()
            .setRootValueSeparator(null);
    private static final SerializedString ID = new SerializedString("id");
    private static final SerializedString TYPE = new SerializedString("type");
    private static final SerializedString VALUE = new SerializedString("@value");

    /** JSON readers that use floating point keep this many digits. */
    private static final int EXACT_DIGITS = 15;

    final JsonGenerator json;
    final Map<Node, Description> nodes = new LinkedHashMap<>();
    private final LinkedArtContext context = LinkedArtContext.bundled();
    private final Shape untyped = new Shape(List.of());
    private @Nullable Description current;

    /** Caches the type and property names for nodes of one combination of classes. */
    private final class Shape {
        final List<SerializedString> types;
        final Map<Node, Shape> withType = new HashMap<>();
        final Map<Node, Member> members = new HashMap<>();

        Shape(List<SerializedString> types) {
            this.types = types;
        }

        Shape with(Node type) {
            return withType.computeIfAbsent(
                    type,
                    absent -> new Shape(Stream.concat(
                                    types.stream(), Stream.of(new SerializedString(context.typeName(type.getURI()))))
                            .toList()));
        }

        List<String> names() {
            return types.stream().map(SerializedString::getValue).toList();
        }

        Member member(Node property) {
            return members.computeIfAbsent(property, absent -> {
                var term = context.property(property.getURI(), names());
                return new Member(new SerializedString(term.name()), term.type(), term.set());
            });
        }
    }

    record Member(SerializedString name, String type, boolean set) {}

    /** One triple, seen from its subject. Triples with the same subject and property form a linked list. */
    static final class Link {
        final Node predicate;
        final Node object;

        @Nullable
        Description target;

        private @Nullable Link next;

        Link(Node predicate, Node object) {
            this.predicate = predicate;
            this.object = object;
        }
    }

    /** A record's triples about one node. */
    final class Description {
        final Node node;
        final List<Link> links = new ArrayList<>(4);
        int referenceCount;

        /** The link at which a nested document embeds this node in full. */
        @Nullable
        Link embeddedAt;

        /** The node's nesting depth in a nested document. */
        int depth;

        private Shape shape = untyped;
        private final List<Link> firsts = new ArrayList<>(4);
        private final List<Link> lasts = new ArrayList<>(4);

        Description(Node node) {
            this.node = node;
        }

        List<String> typeNames() {
            return shape.names();
        }

        private void add(Link link) {
            links.add(link);
            for (int i = 0; i < lasts.size(); i++) {
                if (lasts.get(i).predicate.equals(link.predicate)) {
                    lasts.set(i, link).next = link;
                    return;
                }
            }
            firsts.add(link);
            lasts.add(link);
        }
    }

    JsonLdWriter(TextBuffer out) {
        super(out);
        json = generator(out);
    }

    static JsonGenerator generator(TextBuffer out) {
        try {
            return FACTORY.createGenerator(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the gathered nodes, of which there is at least one. */
    abstract void writeRecord() throws IOException;

    /** Writes a value that is a node. */
    abstract void writeLink(Link link, Member member) throws IOException;

    @Override
    public final void triple(Triple triple) {
        if (current == null || !current.node.equals(triple.getSubject())) {
            current = nodes.computeIfAbsent(triple.getSubject(), Description::new);
        }
        if (triple.getPredicate().equals(RDF.Nodes.type) && triple.getObject().isURI()) {
            current.shape = current.shape.with(triple.getObject());
        } else {
            current.add(new Link(triple.getPredicate(), triple.getObject()));
        }
    }

    @Override
    public final void endRecord() {
        try {
            if (!nodes.isEmpty()) {
                checkIris();
                writeRecord();
                json.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            nodes.clear();
            current = null;
        }
    }

    /** Runs before any writing, since the generator cannot continue after half a record. */
    private void checkIris() {
        for (Description description : nodes.values()) {
            checkIri(description.node);
            for (int i = 0; i < description.links.size(); i++) {
                checkIri(description.links.get(i).object);
            }
        }
    }

    static void checkIri(Node node) {
        if (node.isURI() && !node.getURI().startsWith("http")) {
            PrefixClash.check(node.getURI(), LinkedArtContext.bundled()::isPrefix);
        }
    }

    final void writeId(Node node) throws IOException {
        json.writeFieldName(ID);
        json.writeString(id(node));
    }

    static String id(Node node) {
        return node.isURI() ? node.getURI() : "_:" + node.getBlankNodeLabel();
    }

    final void writeTypes(Description description) throws IOException {
        List<SerializedString> types = description.shape.types;
        if (types.isEmpty()) {
            return;
        }
        json.writeFieldName(TYPE);
        if (types.size() == 1) {
            json.writeString(types.get(0));
            return;
        }
        json.writeStartArray();
        for (SerializedString type : types) {
            json.writeString(type);
        }
        json.writeEndArray();
    }

    final void writeProperties(Description description) throws IOException {
        for (Link first : description.firsts) {
            writeChain(first, description.shape.member(first.predicate));
        }
    }

    /** Writes one property, if it has a single literal. */
    final void writeProperty(Description description, Node predicate) throws IOException {
        for (Link first : description.firsts) {
            if (first.predicate.equals(predicate) && first.object.isLiteral() && first.next == null) {
                writeChain(first, description.shape.member(predicate));
            }
        }
    }

    private void writeChain(Link first, Member member) throws IOException {
        boolean array = member.set() || first.next != null;
        json.writeFieldName(member.name());
        if (array) {
            json.writeStartArray();
        }
        for (Link link = first; link != null; link = link.next) {
            if (link.object.isLiteral()) {
                writeLiteral(link.object, member);
            } else {
                writeLink(link, member);
            }
        }
        if (array) {
            json.writeEndArray();
        }
    }

    /** A bare JSON value is used only where it reads back as the same literal: 4.5 would become a double. */
    private void writeLiteral(Node literal, Member member) throws IOException {
        String text = literal.getLiteralLexicalForm();
        RDFDatatype type = literal.getLiteralDatatype();
        boolean string = type.equals(XSDDatatype.XSDstring);
        if (member.type().isEmpty() ? string : member.type().equals(type.getURI())) {
            json.writeString(text);
        } else if (member.type().isEmpty()
                && type.equals(XSDDatatype.XSDinteger)
                && text.length() <= EXACT_DIGITS
                && text.matches("0|-?[1-9]\\d*")) {
            json.writeNumber(text);
        } else {
            json.writeStartObject();
            json.writeFieldName(VALUE);
            json.writeString(text);
            if (!literal.getLiteralLanguage().isEmpty()) {
                json.writeStringField("@language", literal.getLiteralLanguage());
                if (literal.getLiteralBaseDirection() != null) {
                    json.writeStringField(
                            "@direction", literal.getLiteralBaseDirection().direction());
                }
            } else if (!string) {
                json.writeFieldName(TYPE);
                json.writeString(context.typeName(type.getURI()));
            }
            json.writeEndObject();
        }
    }
}
