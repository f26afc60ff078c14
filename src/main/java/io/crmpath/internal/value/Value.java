package io.crmpath.internal.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.internal.base.BoundedCache;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.ontology.NodeType;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.date.Moment;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** A value that is ready to be written: an IRI or a literal. Immutable. */
public final class Value {
    private static final BoundedCache<Moment, Value> DATES = new BoundedCache<>();

    private final NodeType type;
    private final String text;
    private final @Nullable Value label;
    private final @Nullable Moment moment;
    private final byte @Nullable [] encoded;

    private Value(
            NodeType type, String text, @Nullable Value label, @Nullable Moment moment, byte @Nullable [] encoded) {
        this.type = type;
        this.text = text;
        this.label = label;
        this.moment = moment;
        this.encoded = encoded;
    }

    public static Value iri(String iri) {
        return labelled(iri, null);
    }

    /** A concept that was minted from a label or found in a vocabulary. */
    public static Value labelled(String iri, @Nullable String label) {
        return new Value(NodeType.IRI, iri, label == null ? null : string(label), null, null);
    }

    public static Value string(String text) {
        return literal(NodeType.STRING, Cells.wellFormed(text));
    }

    /** A literal whose text is known to be well-formed. */
    static Value literal(NodeType type, String text) {
        return new Value(type, text, null, null, null);
    }

    /** The literal for a moment. It is cached, since the dates of a catalogue repeat. */
    public static Value date(Moment moment) {
        return DATES.get(moment, key -> new Value(NodeType.DATE_TIME, key.toString(), null, key, null).preEncoded());
    }

    public static Value number(String digits) {
        return literal(digits.indexOf('.') < 0 ? NodeType.INTEGER : NodeType.DECIMAL, digits);
    }

    public static Value geometry(String wkt) {
        return literal(NodeType.WKT, wkt);
    }

    /** An equal value that keeps its UTF-8, for a constant or a cache. */
    public Value preEncoded() {
        return new Value(type, text, label == null ? null : label.preEncoded(), moment, text.getBytes(UTF_8));
    }

    public NodeType type() {
        return type;
    }

    public boolean isIri() {
        return !type.isLiteral();
    }

    /** The IRI or the lexical form. */
    public String text() {
        return text;
    }

    public void writeTo(ByteWriter out) {
        if (encoded == null) {
            out.write(text);
        } else {
            out.write(encoded);
        }
    }

    /** The literal that labels a concept. */
    public @Nullable Value labelValue() {
        return label;
    }

    public @Nullable String label() {
        return label == null ? null : label.text;
    }

    /** The moment that a date stands for. */
    public @Nullable Moment moment() {
        return moment;
    }

    /** A new Jena node. */
    public Node node() {
        return type.node(text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Value value
                && type.equals(value.type)
                && text.equals(value.text)
                && Objects.equals(label, value.label);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
