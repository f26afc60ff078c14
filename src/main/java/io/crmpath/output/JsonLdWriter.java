package io.crmpath.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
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

/** What the two Linked Art forms share: they gather a record's nodes, and write each under the terms of its classes. */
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

    /** The names that hold on nodes of some classes, worked out once. */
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

        Member member(Node property) {
            return members.computeIfAbsent(property, absent -> {
                var term = context.property(
                        property.getURI(),
                        types.stream().map(SerializedString::getValue).toList());
                return new Member(new SerializedString(term.name()), term.type(), term.set());
            });
        }
    }

    record Member(SerializedString name, String type, boolean set) {}

    /** What a record says of one node. */
    final class Description {
        final Node node;
        private Shape shape = untyped;
        private final Map<Node, List<Node>> properties = new LinkedHashMap<>(4);

        Description(Node node) {
            this.node = node;
        }

        Collection<List<Node>> objects() {
            return properties.values();
        }
    }

    JsonLdWriter(TextBuffer out) {
        super(out);
        try {
            json = FACTORY.createGenerator(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the gathered nodes, of which there is at least one. */
    abstract void writeRecord() throws IOException;

    /** Writes a value that is a node. */
    abstract void writeLink(Node object, Member member) throws IOException;

    @Override
    public final void triple(Triple triple) {
        if (current == null || !current.node.equals(triple.getSubject())) {
            current = nodes.computeIfAbsent(triple.getSubject(), Description::new);
        }
        if (triple.getPredicate().equals(RDF.Nodes.type) && triple.getObject().isURI()) {
            current.shape = current.shape.with(triple.getObject());
        } else {
            current.properties
                    .computeIfAbsent(triple.getPredicate(), absent -> new ArrayList<>(2))
                    .add(triple.getObject());
        }
    }

    @Override
    final void endRecord() {
        try {
            if (!nodes.isEmpty()) {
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
        for (Map.Entry<Node, List<Node>> property : description.properties.entrySet()) {
            Member member = description.shape.member(property.getKey());
            boolean array = member.set() || property.getValue().size() > 1;
            json.writeFieldName(member.name());
            if (array) {
                json.writeStartArray();
            }
            for (Node object : property.getValue()) {
                if (object.isLiteral()) {
                    writeLiteral(object, member);
                } else {
                    writeLink(object, member);
                }
            }
            if (array) {
                json.writeEndArray();
            }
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
            } else if (!string) {
                json.writeFieldName(TYPE);
                json.writeString(context.typeName(type.getURI()));
            }
            json.writeEndObject();
        }
    }
}
