package io.crmpath.internal.ontology;

import io.crmpath.internal.base.Registry;
import io.crmpath.internal.ontology.rdf.JenaStart;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.TextDirection;

/** What a node is apart from its text: an IRI, a blank node, or a literal with its datatype and language. Interned under a small number. */
public final class NodeType {
    private enum Form {
        IRI,
        FOREIGN_IRI,
        BLANK,
        LITERAL
    }

    private record Key(Form form, String datatype, String language, String direction) {}

    private static final Registry<Key, NodeType> ALL = new Registry<>(NodeType::new);

    /** An IRI that crmpath has minted or checked, so that no syntax needs an escape for it, except XML. */
    public static final NodeType IRI = of(Form.IRI, "");

    public static final NodeType STRING = of(Form.LITERAL, Namespaces.XSD + "string");
    public static final NodeType DATE_TIME = of(Form.LITERAL, Namespaces.XSD + "dateTime");
    public static final NodeType INTEGER = of(Form.LITERAL, Namespaces.XSD + "integer");
    public static final NodeType DECIMAL = of(Form.LITERAL, Namespaces.XSD + "decimal");
    public static final NodeType WKT = of(Form.LITERAL, Namespaces.GEO + "wktLiteral");

    private final Key key;
    private final int id;

    private NodeType(Key key, int id) {
        this.key = key;
        this.id = id;
    }

    private static NodeType of(Form form, String datatype) {
        return ALL.intern(new Key(form, datatype, "", ""));
    }

    /** The type of a node from a user's graph. */
    public static NodeType of(Node node) {
        if (!node.isLiteral()) {
            return of(node.isURI() ? Form.FOREIGN_IRI : Form.BLANK, "");
        }
        TextDirection direction = node.getLiteralBaseDirection();
        return ALL.intern(new Key(
                Form.LITERAL,
                node.getLiteralDatatypeURI(),
                node.getLiteralLanguage(),
                direction == null ? "" : direction.direction()));
    }

    public static NodeType withId(int id) {
        return ALL.get(id);
    }

    public int id() {
        return id;
    }

    public boolean isLiteral() {
        return key.form == Form.LITERAL;
    }

    public boolean isBlank() {
        return key.form == Form.BLANK;
    }

    public boolean isNumber() {
        return equals(INTEGER) || equals(DECIMAL);
    }

    /** The IRI of a literal's datatype. */
    public String datatype() {
        return key.datatype;
    }

    /** A literal's language tag, or empty. */
    public String language() {
        return key.language;
    }

    /** A literal's base direction, or empty. */
    public String direction() {
        return key.direction;
    }

    /**
     * The Jena node for the text of a record's value. Jena compares datatypes by identity, so the datatype is looked
     * up each time: GeoSPARQL may register its own late.
     */
    public Node node(String text) {
        if (!isLiteral()) {
            return NodeFactory.createURI(text);
        }
        JenaStart.now();
        return equals(STRING)
                ? NodeFactory.createLiteralString(text)
                : NodeFactory.createLiteralDT(text, TypeMapper.getInstance().getSafeTypeByName(key.datatype));
    }
}
